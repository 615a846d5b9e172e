package org.settlesim.core;

import org.settlesim.core.internal.warmup.AutoFit;

/** The default method, which cuts where the {@link AutoFit} does. */
final class Auto implements WarmupMethod {

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public Detail detail() {
        return Detail.SUMMARY;
    }

    @Override
    public Finding find(Ensemble data) {
        return findingOf(AutoFit.of(data.table, 0));
    }

    static Finding findingOf(AutoFit fit) {
        Finding cut = Finding.cutAt(fit.cut);
        return fit.refusal
                .map(cut::withCodedRefusal)
                .or(() -> fit.cycleNote.map(cut::withCodedNote))
                .orElse(cut);
    }
}
