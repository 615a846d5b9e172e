package org.settlesim.bridge;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A running {@code src/test/c/host.c}, with the library loaded. Closing it checks that it lived to a clean end. */
final class Host implements AutoCloseable {
    /** A null pointer, as an argument. */
    static final Object NULL = new Object();

    /** So few calls that neither they nor their answers can fill a pipe and stop the other. */
    private static final int CALLS_IN_FLIGHT = 200;

    /** How a call is made. The stdcall twins and the ordinals exist on Windows alone. */
    enum Style {
        NAME,
        UNDERSCORE,
        ORDINAL,
        STDCALL_NAME,
        STDCALL_ORDINAL
    }

    private final Route route;
    private final Path folder;
    private final Path library;
    private final Process process;
    private final Writer commands;
    private final BufferedReader answers;
    private Style style = Style.NAME;

    Host(Route route, Path folder) throws IOException {
        this(route, folder, environment -> {});
    }

    Host(Route route, Path folder, Consumer<Map<String, String>> changes) throws IOException {
        this(route, folder, route.library(), changes);
    }

    Host(Route route, Path folder, Path library, Consumer<Map<String, String>> changes) throws IOException {
        this.route = route;
        this.folder = Files.createDirectories(folder);
        this.library = library;
        ProcessBuilder builder = route.hostProgram()
                .directory(folder.toFile())
                .redirectError(folder.resolve("stderr.txt").toFile());
        builder.environment().put("SETTLE_LOG", route.spell(folder.resolve("settle.log")));
        changes.accept(builder.environment());
        process = builder.start();
        // A hang ends as a failed test.
        CompletableFuture.delayedExecutor(10, TimeUnit.MINUTES).execute(process::destroyForcibly);
        commands = process.outputWriter(US_ASCII);
        answers = process.inputReader(US_ASCII);
        load();
    }

    void load() {
        assertThat(command("load " + pointer(route.spell(library))))
                .as("loading %s", library)
                .isZero();
    }

    void use(Style chosen) {
        style = chosen;
    }

    List<Style> styles() {
        return route.isWindows() ? List.of(Style.values()) : List.of(Style.NAME, Style.UNDERSCORE);
    }

    long command(String line) {
        return bits(exchange(List.of(line)).get(0));
    }

    /** Calls {@code settle_x_<name>}. */
    double x(String name, double... block) {
        return send(xLine(name, block));
    }

    /** Calls {@code settle_x_<name>} with these bytes, or {@link #NULL}. */
    double xWith(String name, Object block) {
        return send("cdecl settle_x_" + name + " d:p " + pointer(block));
    }

    /** Calls {@code settle_<name>}. */
    double call(String name, Object... arguments) {
        return send(line(name, arguments));
    }

    int handle(String name, Object... arguments) {
        double result = call(name, arguments);
        assertThat(result).as(this::lastError).isPositive();
        return (int) result;
    }

    String xLine(String name, double... block) {
        if (isStdcall()) {
            double[] all = Arrays.copyOf(block, 3);
            return line("by_value", (double) Exports.xsubOrdinal(name), all[0], all[1], all[2]);
        }
        String symbol = (style == Style.UNDERSCORE ? "_settle_x_" : "settle_x_") + name;
        return "cdecl " + symbol(symbol) + " d:p +" + pointer(block).substring(1);
    }

    String line(String name, Object... arguments) {
        StringBuilder signature =
                new StringBuilder(List.of("get", "echo", "by_value").contains(name) ? "d:" : "i:");
        StringBuilder words = new StringBuilder();
        for (Object argument : arguments) {
            if (argument instanceof Integer number) {
                signature.append('i');
                words.append(' ').append(Long.toHexString(number));
            } else if (argument instanceof Double number) {
                signature.append('d');
                words.append(' ').append(Long.toHexString(Double.doubleToRawLongBits(number)));
            } else {
                signature.append('p');
                words.append(' ').append(pointer(argument));
            }
        }
        String start = isStdcall() ? "stdcall " + symbol("settle_std_" + name) : "cdecl " + symbol("settle_" + name);
        return start + " " + signature + words;
    }

    /** Makes many calls without waiting for each, and returns their results. */
    List<Double> sendAll(List<String> lines) {
        List<String> replies = exchange(lines);
        List<Double> results = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            long bits = bits(replies.get(i));
            results.add(lines.get(i).contains(" d:") ? Double.longBitsToDouble(bits) : (double) bits);
        }
        return results;
    }

    String lastError() {
        return lastError(1024);
    }

    /** Returns the code, a colon and as much of the message as fits in a buffer of this size. */
    String lastError(int size) {
        String reply = exchange(List.of(line("last_error", new byte[isStdcall() ? 2 * size : size], size)))
                .get(0);
        String text = new String(HexFormat.of().parseHex(reply.split(" ")[1]), isStdcall() ? UTF_16LE : UTF_8);
        return bits(reply) + ": " + text.substring(0, text.indexOf('\0'));
    }

    String log() {
        return read("settle.log");
    }

    /** Returns a file in the host's current folder, or nothing if there is none. */
    String read(String name) {
        try {
            Path file = folder.resolve(name);
            return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the command that makes a host watch the child that this one started last. */
    String watchChild() {
        String id = Pattern.compile("as child process (\\d+)")
                .matcher(log())
                .results()
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .group(1);
        return "watch " + Long.toHexString(Long.parseLong(id));
    }

    /** Ends the host as a crash would, with no chance to tidy up. */
    void crash() {
        process.destroyForcibly();
    }

    @Override
    public void close() throws IOException, InterruptedException {
        commands.close();
        boolean ended = process.waitFor(2, TimeUnit.MINUTES);
        process.destroyForcibly();
        assertThat(ended).as("the host ended").isTrue();
        assertThat(process.exitValue()).as(this::diagnosis).isZero();
    }

    private boolean isStdcall() {
        return style == Style.STDCALL_NAME || style == Style.STDCALL_ORDINAL;
    }

    private String symbol(String name) {
        return style == Style.ORDINAL || style == Style.STDCALL_ORDINAL ? "#" + Exports.ORDINALS.get(name) : name;
    }

    String pointer(Object contents) {
        byte[] bytes;
        if (contents instanceof String text) {
            bytes = (text + '\0').getBytes(isStdcall() ? UTF_16LE : UTF_8);
        } else if (contents instanceof double[] numbers) {
            bytes = new byte[numbers.length * Double.BYTES];
            ByteBuffer.wrap(bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asDoubleBuffer()
                    .put(numbers);
        } else if (contents instanceof byte[] given) {
            bytes = given;
        } else {
            return "null";
        }
        return "=" + HexFormat.of().formatHex(bytes);
    }

    private double send(String line) {
        return sendAll(List.of(line)).get(0);
    }

    private List<String> exchange(List<String> lines) {
        List<String> replies = new ArrayList<>();
        try {
            for (int sent = 1; sent <= lines.size(); sent++) {
                commands.write(lines.get(sent - 1) + "\n");
                if (sent % CALLS_IN_FLIGHT == 0 || sent == lines.size()) {
                    commands.flush();
                    while (replies.size() < sent) {
                        String reply = answers.readLine();
                        assertThat(reply).as(this::diagnosis).isNotNull();
                        replies.add(reply);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(diagnosis(), e);
        }
        return replies;
    }

    private String diagnosis() {
        return "The host failed: " + read("stderr.txt") + log();
    }

    private static long bits(String reply) {
        return Long.parseUnsignedLong(reply.split(" ")[0], 16);
    }
}
