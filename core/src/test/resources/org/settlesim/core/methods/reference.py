"""Writes reference.csv: each method worked out directly, with NumPy and SciPy and no care for speed.

    python3 reference.py > reference.csv
"""
import math
from typing import Callable, Optional

import numpy as np
from numpy.typing import NDArray
from scipy import stats

Values = NDArray[np.float64]
Answer = tuple[Optional[int], Optional[float]]
LENGTH = 1200


def sample(kind: str) -> Values:
    """The same five replications as Samples.reference in the Java tests."""
    state, runs = 12345, np.zeros((5, LENGTH))
    for run in runs:
        x = 0.0
        for i in range(LENGTH):
            state = state * 48271 % 2147483647
            u = state / 2147483647
            x = max(0.0, x - math.log(u) - 1.4) if kind == "queue" else 0.5 * x + 4 * (u - 0.5)
            run[i] = x + {"rise": 10 - 8 * math.exp(-i / 30), "fall": 10 + 2 * max(0, 1 - i / 200), "queue": 0}[kind]
    return runs


def batch(y: Values, size: int) -> Values:
    return y[: len(y) // size * size].reshape(-1, size).mean(axis=1)


def late(y: Values) -> Values:
    return y[len(y) - len(y) // 2 :]


def running(y: Values) -> Values:
    return np.cumsum(y) / np.arange(1, len(y) + 1)


def bridge(y: Values) -> Values:
    return np.arange(1, len(y) + 1) * (y.mean() - running(y))


def lag_one(y: Values) -> float:
    z = y - y.mean()
    return float(z[1:] @ z[:-1] / (z @ z))


def first(candidates: range, passes: Callable[[int], bool]) -> Optional[int]:
    return next((d for d in candidates if passes(d)), None)


def batch_variance(y: Values) -> float:
    size = len(y) // 20
    return float(size * batch(y[-10 * size :], size).var(ddof=1))


def spectral_variance(y: Values) -> float:
    span = max(100, len(y) // 2)
    size = span // 100
    z = batch(y[-(span // size * size) :], size)
    power = np.abs(np.fft.fft(z)[1:51]) ** 2 / len(z)
    fit = np.polyfit((4 * np.arange(1, 26) - 1) / (2 * len(z)), np.log(batch(power, 2)) + 0.270, 2)
    return size * 0.882 * math.exp(fit[-1])


def peak(y: Values, side: int, or_other: bool = False) -> float:
    sums = side * bridge(y)[:-1]
    k = int(sums.argmax()) + 1
    if sums.max() <= 0:
        return peak(y, -side) if or_other else 0.0
    return float(len(y) * sums.max() ** 2 / (k * (len(y) - k)))


def area(y: Values) -> float:
    return float(12 * bridge(y).sum() ** 2 / (len(y) ** 3 - len(y)))


def two_sided(test: Callable[[int], float]) -> float:
    return min(1.0, 2 * min(test(1), test(-1)))


def optimal(y: Values, variance: float, freedom: int) -> float:
    n = len(y)
    t = math.sqrt(45 / (n**3 * variance)) * ((1 - np.arange(1, n + 1) / n) * bridge(y)).sum()
    return float(2 * stats.t.sf(abs(t), freedom))


def modified(y: Values) -> float:
    z = batch(y, 5)
    h = len(z) // 2
    return two_sided(lambda s: stats.f.sf(peak(z[:h], s) / peak(z[h : 2 * h], s, True), 3, 3))


def rank(z: Values) -> float:
    c = float(np.abs(np.cumsum(2 * stats.rankdata(z) - len(z) - 1)).max())
    return min(1.0, 2 * math.exp(-6 * c * c / (len(z) ** 3 + len(z) ** 2)))


def ratio(y: Values, batches: int, per_batch: int, extra: Callable[[Values], float]) -> float:
    m = len(y) // batches
    groups = y[: m * batches].reshape(2, batches // 2, m)
    q = [m * len(g) * g.mean(axis=1).var() + sum(map(extra, g)) for g in groups]
    freedom = per_batch * batches // 2 - 1
    return float(stats.f.sf(q[0] / q[1], freedom, freedom))


def halves(y: Values, by_area: bool) -> float:
    m = len(y) // 16
    rows = y[: 16 * m].reshape(16, m)
    v = np.mean([area(row) for row in rows[8:]]) if by_area else m * rows[8:].mean(axis=1).var(ddof=1)
    t = (rows[8:].mean() - rows[:8].mean()) / math.sqrt(4 * v / (16 * m))
    return float(2 * stats.t.sf(abs(t), 8 if by_area else 7))


def spreads(y: Values) -> float:
    return ratio(y, 16, 1, lambda b: 0.0)


TESTS: dict[str, Callable[[Values], float]] = {
    "schruben-maximum": lambda y: two_sided(lambda s: stats.f.sf(peak(y, s) / 3 / batch_variance(y), 3, 9)),
    "schruben-modified": modified,
    "schruben-optimal": lambda y: optimal(y, batch_variance(y), 9),
    "rank": rank,
    "rank:batches=50": lambda y: rank(batch(y, len(y) // 50)),
    "batch-means": spreads,
    "batch-area": lambda y: ratio(y, 16, 2, area),
    "batch-maximum": lambda y: two_sided(lambda s: ratio(y, 8, 4, lambda b: peak(b, s, True))),
    "ockerman-goldsman-t": lambda y: halves(y, False),
    "ockerman-goldsman-both": lambda y: max(halves(y, True), spreads(y)) ** 2,
    "ockerman-goldsman-either": lambda y: 1 - (1 - min(halves(y, True), spreads(y))) ** 2,
}


def first_passing(cuts: range, p_value: Callable[[int], float]) -> Answer:
    cut = first(cuts, lambda d: p_value(d) > 0.05)
    return cut, None if cut is None else p_value(cut)


def crossings(y: Values) -> Optional[int]:
    return first(range(2, 601), lambda m: ((y[: m - 1] - y[:m].mean()) * (y[1:m] - y[:m].mean()) < 0).sum() >= 25)


def pawlikowski(y: Values) -> Answer:
    start = crossings(y)
    assert start is not None
    w = max(200, start // 2)
    cuts = range(start, 601, max(start // 2, w // 4))
    return first_passing(cuts, lambda d: optimal(y[d : d + w], spectral_variance(y[d : d + w]), 7))


def scale_invariant(y: Values) -> Optional[int]:
    def biased(z: Values) -> bool:
        t = (bridge(z) * np.exp(-4 * np.arange(1, len(z) + 1) / len(z))).sum()
        return bool(abs(t) * math.sqrt(247 / len(z) ** 3 / batch_variance(z)) > stats.t.isf(0.025, 9))

    m, seen = 20, False
    while m <= 300:
        pattern = [biased(y[j * m : (j + 1) * m]) for j in range(3)]
        if pattern == [True, False, False]:
            return m
        m, seen = round(m * 1.2), seen or pattern[0]
    return None if seen else 0


def kelton_law(y: Values) -> Answer:
    def slope(z: Values) -> float:
        i = np.arange(len(z))
        x = np.column_stack([np.ones(len(z)), i])
        inverse = np.linalg.inv(lag_one(z - np.polyval(np.polyfit(i, z, 1), i)) ** np.abs(i[:, None] - i))
        spread = np.linalg.inv(x.T @ inverse @ x)
        beta = spread @ x.T @ inverse @ z
        s2 = (z - x @ beta) @ inverse @ (z - x @ beta) / (len(z) - 2)
        return float(2 * stats.t.sf(abs(beta[1]) / math.sqrt(s2 * spread[1, 1]), len(z) - 2))

    answer: Answer = (None, None)
    for start in range(50, 9, -4):
        p = slope(batch(y, 12)[start : start + 50])
        if p <= 0.05:
            break
        answer = (12 * start, p)
    return answer


def plateau(c: Values) -> Optional[int]:
    distance, spread = np.abs(c - late(c).mean()), late(c).std(ddof=1)
    reach = max(3 * spread, late(distance).max())
    return first(
        range(len(c) // 2 + 1),
        lambda i: distance[i] <= spread and distance[i : i + max(i, len(c) // 20) + 1].max() <= reach,
    )


def for_good(inside: NDArray[np.bool_]) -> Optional[int]:
    return first(range(len(inside) // 2 + 1), lambda d: bool(inside[d:].all()))


def times(count: Optional[int], size: int) -> Optional[int]:
    return None if count is None else count * size


def cusum(z: Values) -> Optional[int]:
    d = 0
    while d <= len(z) // 2:
        sums = np.abs(bridge(z[d:]))
        if sums.max() <= 1.358 * math.sqrt(batch_variance(z) * len(sums)):
            return d
        d += int(sums.argmax()) + 1
    return None


def ewma(z: Values) -> Optional[int]:
    def passes(kept: int) -> bool:
        tail = z[::-1][:kept]
        average, inside = tail.mean(), 0
        for i, value in enumerate(tail, 1):
            average = 0.2 * value + 0.8 * average
            inside += abs(average - tail.mean()) <= 3 * tail.std(ddof=1) * math.sqrt(0.2 / 1.8 * (1 - 0.8 ** (2 * i)))
        return inside >= 0.99 * kept

    low, high = (len(z), len(z)) if passes(len(z)) else (1, len(z))
    while high - low > 1:
        middle = math.ceil((low + high) / 2)
        low, high = (middle, high) if passes(middle) else (low, middle)
    return len(z) - low if 2 * low >= len(z) else None


def kimbler(y: Values) -> Optional[int]:
    f, w, e, a = y[0], y[0], 0.0, 0.0
    for t in range(1, 601):
        f = 0.1 * y[t] + 0.9 * f
        w = 0.1 * f + 0.9 * w
        e, a = 0.6 * (y[t] - w) + 0.4 * e, 0.6 * abs(y[t] - w) + 0.4 * a
        if a > 0 and abs(e / a) <= 0.1:
            return t
    return None


def chaos(x: Values) -> Optional[int]:
    skipped = int(np.flatnonzero(x)[0])
    terms = np.log2(x[skipped + 1 :] / x[skipped:-1])
    small = np.abs(running(terms)) < 0.036
    k = first(range(31, 600 - skipped), lambda k: small[k - 31 : k].all() and abs(np.sign(terms[k - 31 : k]).sum()) < 31)
    return None if k is None else skipped + k + 1


def wassp(y: Values) -> Optional[int]:
    z = batch(y, 4)[:256]

    def random(spacer: int) -> bool:
        s = z[spacer :: spacer + 1]
        c = 1 - (np.diff(s) ** 2).sum() / (2 * len(s) * s.var())
        return bool(abs(c) * math.sqrt((len(s) ** 2 - 1) / (len(s) - 2)) <= stats.norm.isf(0.1))

    return times(first(range(10), random), 4)


def goodness_of_fit(y: Values) -> Answer:
    def p(d: int) -> float:
        return float(stats.chisquare([(y[d : d + 30] > y[:d].mean()).sum(), (y[d : d + 30] < y[:d].mean()).sum()])[1])

    return first_passing(range(30, 601, 30), p)


def cuts(runs: Values) -> dict[str, Optional[int]]:
    y = runs.mean(axis=0)
    z, mean = batch(y, 24), running(y)
    band = max(0.05 * np.ptp(mean), 2 * math.sqrt(batch_variance(y) / 600))
    gordon = (np.array([running(run) for run in runs]).std(axis=0, ddof=1) * np.sqrt(np.arange(1, 1201)))[5::6]
    r = np.correlate(y - y.mean(), y - y.mean(), "full")[1199:] / (1200 * y.var())
    lags = np.arange(1, np.flatnonzero(r <= 0)[0])
    groups = mean.reshape(-1, 10)
    equal = (groups / np.linalg.norm(groups, axis=1)[:, None]).mean(axis=1) >= 0.3162276
    mser = np.array([y[d:].var() / (1200 - d) for d in range(1080)])
    minima = [d for d in range(1079) if (d == 0 or mser[d] < mser[d - 1]) and mser[d] <= mser[d + 1]]

    def differ(i: int, j: int) -> bool:
        return bool(stats.ks_2samp(runs[:, i], runs[:, j], method="exact")[1] <= 0.05)

    from_last = np.array([differ(j, 1199) for j in range(1199)])
    return {
        "welch": plateau(np.array([y[max(0, i - 30) : i + min(i, 30) + 1].mean() for i in range(1170)])),
        "time-series": plateau(runs[0]),
        "ensemble-average": times(plateau(z), 24),
        "cumulative-mean": for_good(np.abs(mean - mean[-1]) <= band),
        "deleted-cumulative-mean": times(
            first(
                range(26),
                lambda d: (np.abs(bridge(z[d:])) <= 2.5 * late(z).std(ddof=1) * np.sqrt(np.arange(1, 51 - d))).all(),
            ),
            24,
        ),
        "cusum": times(cusum(batch(y, 12)), 12),
        "variance-plot": times(for_good(np.abs(np.log(gordon / late(gordon).mean())) <= 3 / math.sqrt(8)), 6),
        "ewma": times(ewma(z), 24),
        "mser-llm2": next(d for d, after in zip(minima, minima[1:]) if mser[d] <= mser[after]),
        "conway": max(next(i for i in range(600) if run[i:].min() < run[i] < run[i:].max()) for run in runs),
        "conway-backward": max(next(i for i in range(1, 600) if run[:i].min() < run[i] < run[:i].max()) for run in runs),
        "crossings": crossings(y),
        "schriber": times(
            first(range(5, 26), lambda e: np.ptp(z[e - 5 : e]) <= 3 * math.sqrt((np.diff(late(z)) ** 2).mean() / 2)), 24
        ),
        "autocorrelation": round(2 * ((1 - lags / 1200) * r[lags]).sum()),
        "kimbler": kimbler(y),
        "euclidean-distance": times(first(range(5, 61), lambda g: bool(equal[g - 5 : g].all())), 10),
        "asd": first(range(601), lambda j: from_last[j:].mean() <= 0.05),
        "add": first(range(99), lambda t: np.mean([differ(t, j) for j in range(t + 1, 11 * (t + 1))]) <= 0.05),
        "wassp": wassp(y),
        "chaos-m1": chaos(mean),
        "mseasvt:mean=10": int(np.argmin([(y[d:].mean() - 10) ** 2 + stats.sem(y[d:]) ** 2 for d in range(601)])),
        "scale-invariant": scale_invariant(y),
    }


def main() -> None:
    print("sample,method,cut (none if refused),p-value")
    for kind in ("rise", "fall", "queue"):
        runs = sample(kind)
        y = runs.mean(axis=0)
        answers: dict[str, Answer] = {name: (cut, None) for name, cut in cuts(runs).items()}
        for name, test in TESTS.items():
            answers[name] = first_passing(range(0, 601, 60), lambda d: test(y[d:]))
        answers["pawlikowski"] = pawlikowski(y)
        answers["kelton-law"] = kelton_law(y)
        answers["goodness-of-fit"] = goodness_of_fit(y)
        answers["telephone-network:window=10"] = first_passing(
            range(0, 601, 10), lambda d: stats.ttest_1samp(np.diff(y[d : d + 11]), 0)[1]
        )
        for name, (cut, p) in answers.items():
            print(f"{kind},{name},{'' if cut is None else cut},{'' if p is None else format(p, '.6f')}")


if __name__ == "__main__":
    main()
