package org.settlesim.core.internal.stopping;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;

/** Says when a monitor has to analyse. Each moment is a count of the values in all replications. */
public final class LookSchedule {
    /** Beyond this many replications one more changes little, so the next look waits for one part in as many. */
    private static final int FEW_REPLICATIONS = 20;

    private long looked;
    private long precisionChecked;
    private long becamePrecise;
    private boolean newTarget;

    public boolean isDue(long now, int replications) {
        return replications <= FEW_REPLICATIONS || newTarget || now >= looked + looked / FEW_REPLICATIONS;
    }

    public boolean isBehind(long now) {
        return newTarget || looked < now;
    }

    public boolean hasNewTarget() {
        return newTarget;
    }

    /** Twice the data leave a margin that a few more values do not use up. */
    public boolean precisionMayHaveLapsed(long now, int replications) {
        return precisionChecked < now && now < 2 * becamePrecise && replications <= FEW_REPLICATIONS;
    }

    public void looked(long now) {
        looked = now;
        checkedPrecision(now);
    }

    public void checkedPrecision(long now) {
        precisionChecked = now;
        newTarget = false;
    }

    public void becamePrecise(long now) {
        becamePrecise = now;
    }

    public void targetChanged() {
        newTarget = true;
    }

    public void write(ObjectOutput out) throws IOException {
        out.writeLong(looked);
        out.writeLong(precisionChecked);
        out.writeLong(becamePrecise);
        out.writeBoolean(newTarget);
    }

    public void read(ObjectInput in) throws IOException {
        looked = in.readLong();
        precisionChecked = in.readLong();
        becamePrecise = in.readLong();
        newTarget = in.readBoolean();
    }
}
