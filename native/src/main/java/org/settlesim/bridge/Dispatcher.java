package org.settlesim.bridge;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Answers the C side's requests, one at a time. It names no class of another jar, so it can say that one is missing. */
final class Dispatcher {
    /** One class from each jar that is needed. Nobody should learn of a missing one at the end of a long run. */
    private static final Map<String, String> JAR_OF_CLASS = Map.of(
            "org.settlesim.core.Monitor", "settle-core",
            "org.settlesim.report.Report", "settle-report",
            "org.apache.commons.math3.special.Beta", "commons-math3",
            "com.fasterxml.jackson.core.JsonFactory", "jackson-core");

    private static final String UNPACK_AGAIN = "Unpack the whole Settle package again.";

    /** Made beforehand, because there may be no room for it when it is needed. */
    private static final Reply OUT_OF_MEMORY = Reply.error(
            Reply.ERROR_INTERNAL,
            "Java ran out of memory, and this monitor's values are lost. Use the auto method, which needs little, or"
                    + " allow more with JAVA_TOOL_OPTIONS=-Xmx4g.");

    private final Map<Integer, Session> sessions = new HashMap<>();

    /** Always writes a reply: whatever is thrown becomes an error code, which JNA would turn into a plain 0. */
    void answer(ByteBuffer request, ByteBuffer reply) {
        Reply answer;
        try {
            answer = answer(Request.read(request));
        } catch (RefusedException e) {
            answer = e.reply();
        } catch (LinkageError e) {
            answer = Reply.error(Reply.ERROR_PACKAGE, "A jar is missing or damaged (" + e + "). " + UNPACK_AGAIN);
        } catch (RuntimeException | Error e) {
            StackTraceElement[] trace = e.getStackTrace();
            answer = Reply.error(
                    Reply.ERROR_INTERNAL,
                    "Settle has a defect; please report it: " + e + (trace.length > 0 ? " at " + trace[0] : ""));
        }
        answer.writeTo(reply);
    }

    private Reply answer(Request request) {
        try {
            return switch (request.operation()) {
                case HELLO -> hello(request.a());
                case ECHO -> Reply.of(request.x() - request.y());
                case OPEN -> {
                    sessions.put(request.monitor(), new Session());
                    yield Reply.of(0);
                }
                case CLOSE -> {
                    Session closed = sessions.remove(request.monitor());
                    yield closed == null ? Reply.of(0) : closed.close();
                }
                default ->
                    sessions.containsKey(request.monitor())
                            ? sessions.get(request.monitor()).answer(request)
                            : OUT_OF_MEMORY;
            };
        } catch (OutOfMemoryError e) {
            // The only way that an open monitor comes to have no session.
            sessions.remove(request.monitor());
            return OUT_OF_MEMORY;
        }
    }

    private static Reply hello(int version) {
        if (version != Request.WIRE_VERSION) {
            return Reply.error(
                    Reply.ERROR_PACKAGE, "These jars belong to another version of the library. " + UNPACK_AGAIN);
        }
        List<String> missing = JAR_OF_CLASS.entrySet().stream()
                .filter(jar -> Dispatcher.class.getResource("/" + jar.getKey().replace('.', '/') + ".class") == null)
                .map(Map.Entry::getValue)
                .sorted()
                .toList();
        return missing.isEmpty()
                ? Reply.of(0)
                : Reply.error(Reply.ERROR_PACKAGE, "Missing jars: " + String.join(", ", missing) + ". " + UNPACK_AGAIN);
    }
}
