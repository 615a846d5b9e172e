package org.settlesim.cli.internal.doctor;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares the jars and native libraries with the checksums of their build, and looks for Windows's download mark. */
public final class FileCheck {
    public static final String EXTRACT_AGAIN =
            "Extract the whole zip again, into an empty folder. If the file goes again, ask"
                    + " whoever looks after your virus scanner to allow it.";

    private static final String LIST = "bin/checksums.txt";
    private static final List<String> PROGRAM_FOLDERS = List.of("native", "bin", "lib", "anylogic");
    private static final Pattern ENTRY = Pattern.compile("(?m)^(\\p{XDigit}{64})  (.+)$");

    /** Zones 3 and 4 are the Internet and restricted sites. Windows blocks no others. */
    private static final Pattern BLOCKING_ZONE = Pattern.compile("(?i)ZoneId\\s*=\\s*[34]");

    private final Path home;
    private final Map<String, String> checksums = new TreeMap<>();

    public FileCheck(Path home) {
        this.home = home;
        ENTRY.matcher(textOf(home.resolve(LIST).toString()))
                .results()
                .forEach(entry -> checksums.put(entry.group(2), entry.group(1)));
    }

    /** Returns the folder above the jars. */
    public static Path home() {
        try {
            Path jar = Path.of(FileCheck.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return jar.resolve("../..").normalize();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    boolean wasBuilt(String file) {
        return checksums.containsKey(file);
    }

    boolean isAsBuilt(String file) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(home.resolve(file)));
            return HexFormat.of().formatHex(digest).equals(checksums.get(file));
        } catch (IOException e) {
            return false;
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public List<Diagnosis> diagnoses() {
        List<Diagnosis> diagnoses = new ArrayList<>();
        if (checksums.isEmpty()) {
            diagnoses.add(
                    Diagnosis.fault(LIST + " is missing or empty, so the files cannot be checked.", EXTRACT_AGAIN));
        }
        List<String> jars = checksums.keySet().stream()
                .filter(file -> file.endsWith(".jar"))
                .toList();
        jars.stream().filter(jar -> !isAsBuilt(jar)).forEach(jar -> diagnoses.add(damage(jar)));
        if (!jars.isEmpty()) {
            strayJars()
                    .forEach(jar -> diagnoses.add(Diagnosis.fault(
                            jar + " is not of this version, and Java may take it for one that is.",
                            "Delete it. Always extract a new version into an empty folder.")));
        }
        if (diagnoses.isEmpty()) {
            diagnoses.add(Diagnosis.ok("All " + jars.size() + " jars are as they were built."));
        }
        diagnoses.add(blocking());
        return diagnoses;
    }

    Diagnosis damage(String file) {
        return Diagnosis.fault(
                file + (Files.exists(home.resolve(file)) ? " is damaged, or from another version." : " is missing."),
                EXTRACT_AGAIN);
    }

    /** Every jar in lib is on the class path, in no set order. */
    private List<String> strayJars() {
        return Stream.ofNullable(home.resolve("lib").toFile().list())
                .flatMap(Stream::of)
                .map(name -> "lib/" + name)
                .filter(file -> file.toLowerCase(Locale.ROOT).endsWith(".jar") && !wasBuilt(file))
                .sorted()
                .toList();
    }

    /** Leaves out the user's own downloads, a Java among them, which extracting Settle again would not mend. */
    private Diagnosis blocking() {
        List<Path> blocked = new ArrayList<>();
        for (String folder : PROGRAM_FOLDERS) {
            if (!Files.isDirectory(home.resolve(folder))) {
                continue;
            }
            try (Stream<Path> files = Files.walk(home.resolve(folder))) {
                files.filter(FileCheck::isBlocked).sorted().forEach(blocked::add);
            } catch (IOException | UncheckedIOException e) {
                return Diagnosis.fault("Part of the package cannot be read (" + e.getMessage() + ").", EXTRACT_AGAIN);
            }
        }
        if (blocked.isEmpty()) {
            return Diagnosis.ok("None of Settle's programs is blocked as a download.");
        }
        return Diagnosis.fault(
                home.relativize(blocked.get(0))
                        + (blocked.size() == 1 ? " is" : " and " + (blocked.size() - 1) + " more are")
                        + " blocked as downloaded from the Internet, so a simulator or Excel may refuse them.",
                "Right-click the zip, choose Properties, tick Unblock and press OK. Then extract it again, into an empty"
                        + " folder. Or, in PowerShell in Settle's folder: Get-ChildItem -Recurse | Unblock-File");
    }

    /** Only java.io opens a file's named stream. A Path refuses the colon. */
    private static boolean isBlocked(Path file) {
        return BLOCKING_ZONE.matcher(textOf(file + ":Zone.Identifier")).find();
    }

    /** Returns nothing for what is not there. */
    private static String textOf(String file) {
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            return "";
        }
    }
}
