package org.settlesim.core.internal.record;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;

/** Where a warm-up that was known in advance fell in a replication. It makes that one cut exact without the raw values. */
public final class CutMark {
    public final double warmup;
    public final double position;

    /** The sum, or the integral, of the values before the cut. */
    public final double sumBefore;

    /** The other measure at the cut: the clock of a tally's last deleted value, or a level's count of changes. */
    public final double mark;

    CutMark(double warmup, double position, double sumBefore, double mark) {
        this.warmup = warmup;
        this.position = position;
        this.sumBefore = sumBefore;
        this.mark = mark;
    }

    void write(ObjectOutput out) throws IOException {
        out.writeDouble(warmup);
        out.writeDouble(position);
        out.writeDouble(sumBefore);
        out.writeDouble(mark);
    }

    static CutMark read(ObjectInput in) throws IOException {
        return new CutMark(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
    }
}
