package org.settlesim.cli.internal.doctor;

/** One thing that {@code settle doctor} found. Only a fault has a remedy. */
public record Diagnosis(Grade grade, String text, String remedy) {
    public enum Grade {
        OK,
        NOTE,
        FAULT
    }

    static Diagnosis ok(String text) {
        return new Diagnosis(Grade.OK, text, "");
    }

    public static Diagnosis note(String text) {
        return new Diagnosis(Grade.NOTE, text, "");
    }

    static Diagnosis fault(String text, String remedy) {
        return new Diagnosis(Grade.FAULT, text, remedy);
    }
}
