# Writes coda.csv: heidel.diag of R's coda package on the series that HeidelbergerWelchTest builds.
#
#     Rscript coda.R > coda.csv

series <- function(shape, n, seed) {
  state <- 7919 * seed + n
  x <- 0
  y <- numeric(n)
  for (i in seq_len(n)) {
    state <- (state * 48271) %% 2147483647
    u <- state / 2147483647
    x <- if (shape == "queue") max(0, x - log(u) - 1.4) else 0.5 * x + 4 * (u - 0.5)
    y[i] <- x + switch(shape, decay = -8 * exp(-15 * i / n), drift = 2 * i / n, ramp = 100 * i / n, 0)
  }
  y
}

# coda sums four terms of the series for the p-value. Beyond a statistic of about 2, where the true p-value is below
# 0.00002, that sum grows again, and a gross bias passes. The statistic is therefore capped at 2; the last column is the
# cut of coda as it ships.
shipped <- coda:::pcramer
diagnose <- function(y, cap) {
  assignInNamespace("pcramer", function(q) shipped(min(q, cap)), "coda")
  found <- suppressWarnings(coda::heidel.diag(y))[1, ]
  list(cut = if (found["stest"] == 1) found["start"] - 1 else "", p = found["pvalue"])
}

cat(sprintf("shape,length,seed,cut (none if it fails),p-value,uncapped cut; coda %s, R %s\n",
            packageVersion("coda"), getRversion()))
for (shape in c("steady", "queue", "decay", "drift", "ramp")) for (n in c(200, 1003, 4000)) for (seed in 1:3) {
  y <- series(shape, n, seed)
  found <- diagnose(y, 2)
  cat(sprintf("%s,%d,%d,%s,%.6f,%s\n", shape, n, seed, found$cut, found$p, diagnose(y, Inf)$cut))
}
