package org.settlesim.core;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInput;
import java.io.ObjectInputStream;
import java.io.ObjectOutput;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The serialised form of every core object: a format version, a type, and fields written one by one. */
final class Saved implements Serializable {
    private static final long serialVersionUID = 1;

    /** Raise this when a field is added, and go on reading every earlier version. */
    private static final int FORMAT = 2;

    private transient Object subject;

    Saved(Object subject) {
        this.subject = subject;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeInt(FORMAT);
        if (subject instanceof Monitor) {
            out.writeUTF("monitor");
            ((Monitor) subject).write(out);
        } else if (subject instanceof Output) {
            out.writeUTF("output");
            out.writeObject(((Output) subject).monitor);
            out.writeObject(((Output) subject).name());
        } else if (subject instanceof Series) {
            out.writeUTF("series");
            ((Series) subject).write(out);
        } else if (subject instanceof Analyzer) {
            out.writeUTF("analyzer");
            ((Analyzer) subject).write(out);
        } else {
            out.writeUTF("mser");
            ((Mser) subject).write(out);
        }
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        int format = in.readInt();
        if (format > FORMAT) {
            throw new InvalidObjectException("This was saved by a newer Settle, in format " + format
                    + "; this one reads formats up to " + FORMAT + ".");
        }
        subject = readSubject(in.readUTF(), in, format);
    }

    private static Object readSubject(String type, ObjectInput in, int format)
            throws IOException, ClassNotFoundException {
        switch (type) {
            case "monitor":
                return Monitor.read(in, format);
            case "output":
                return ((Monitor) in.readObject()).output((String) in.readObject());
            case "series":
                return Series.read(in, format);
            case "analyzer":
                return Analyzer.read(in, format);
            case "mser":
                return Mser.read(in);
            default:
                throw new InvalidObjectException("Settle saves no \"" + type + "\"; the data are damaged.");
        }
    }

    private Object readResolve() {
        return subject;
    }

    static void writePrecision(ObjectOutput out, @Nullable Precision precision) throws IOException {
        out.writeDouble(precision == null ? 0 : precision.amount());
        out.writeBoolean(precision != null && precision.isRelative());
    }

    static @Nullable Precision readPrecision(ObjectInput in) throws IOException {
        double amount = in.readDouble();
        boolean relative = in.readBoolean();
        if (amount == 0) {
            return null;
        }
        return relative ? Precision.relative(amount) : Precision.absolute(amount);
    }
}
