package org.settlesim.core;

import org.settlesim.core.internal.text.Wording;

/** How narrow an interval has to be: a limit on its half-width. */
public final class Precision {
    private final double amount;
    private final boolean relative;

    private Precision(double amount, boolean relative) {
        this.amount = amount;
        this.relative = relative;
    }

    /** Returns a limit as a share of the mean: 0.05 asks for plus or minus 5%. */
    public static Precision relative(double share) {
        if (!(share > 0 && share < 1)) {
            throw new IllegalArgumentException(
                    "A relative precision lies between 0 and 1, such as 0.05 for 5%, but is " + share + ".");
        }
        return new Precision(share, true);
    }

    /** Returns a limit in the output's own units, which also works for a mean near zero. */
    public static Precision absolute(double halfWidth) {
        if (!(halfWidth > 0 && Double.isFinite(halfWidth))) {
            throw new IllegalArgumentException("An absolute precision is a number above 0, but is " + halfWidth + ".");
        }
        return new Precision(halfWidth, false);
    }

    /** Returns whether the amount is a share of the mean, and not in the output's own units. */
    public boolean isRelative() {
        return relative;
    }

    /** Returns the share or the half-width that was asked for. */
    public double amount() {
        return amount;
    }

    double halfWidthAt(double mean) {
        return relative ? amount * Math.abs(mean) : amount;
    }

    @Override
    public String toString() {
        return "+/-" + (relative ? Wording.number(100 * amount) + "%" : Wording.number(amount));
    }
}
