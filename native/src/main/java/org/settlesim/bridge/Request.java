package org.settlesim.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** One message from the C side. {@code wire.h} says what each operation puts in the fields. */
record Request(Operation operation, int monitor, int a, int b, double x, double y, ByteBuffer tail) {
    static final int WIRE_VERSION = 2;

    /** In the order of {@code wire.h}. */
    enum Operation {
        HELLO,
        ECHO,
        OPEN,
        CLOSE,
        DECLARE,
        RECORD,
        GET,
        SET,
        SET_METHOD,
        END_REPLICATION,
        REPORT
    }

    static Request read(ByteBuffer bytes) {
        bytes.order(ByteOrder.LITTLE_ENDIAN);
        return new Request(
                Operation.values()[bytes.getInt()],
                bytes.getInt(),
                bytes.getInt(),
                bytes.getInt(),
                bytes.getDouble(),
                bytes.getDouble(),
                bytes);
    }

    String text() {
        return UTF_8.decode(tail.duplicate()).toString();
    }
}
