package org.settlesim.files.internal.place;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.settlesim.core.Setting;

/** The settings that the names of scenarios spell out, as in servers2 or "policy=fifo, load=0.8". */
public final class NamedSettings {
    private static final Pattern WORD_VALUE = Pattern.compile("(\\p{L}++)=(\\p{L}[\\p{L}0-9]*+)");

    /** For each name, the settings that differ among the names. */
    private final List<List<Setting>> varied;

    private final Set<String> plain = new HashSet<>();

    public NamedSettings(List<String> names, Set<String> outputs) {
        List<List<Setting>> spelled =
                names.stream().map(name -> in(name, outputs)).toList();
        // 1server and 2servers are one setting.
        List<List<Setting>> all = spelled.stream()
                .map(own -> own.stream()
                        .map(one -> plain.contains(one.name() + "s") ? Setting.of(one.name() + "s", one.text()) : one)
                        .toList())
                .toList();
        Map<String, Set<Setting>> values =
                all.stream().flatMap(List::stream).collect(Collectors.groupingBy(Setting::name, Collectors.toSet()));
        values.values().removeIf(seen -> seen.size() < 2);
        plain.retainAll(values.keySet());
        varied = all.stream()
                .map(own -> own.stream()
                        .filter(one -> values.containsKey(one.name()))
                        .toList())
                .toList();
    }

    private List<Setting> in(String name, Set<String> outputs) {
        Map<String, Setting> own = new LinkedHashMap<>();
        WORD_VALUE.matcher(name).results().forEach(pair -> {
            own.put(pair.group(1), Setting.of(pair.group(1), pair.group(2)));
            plain.add(pair.group(1));
        });
        for (NameNumber number : NameNumber.in(name, outputs)) {
            number.asSetting().ifPresent(setting -> own.putIfAbsent(setting.name(), setting));
            if (number.meaning() == NameNumber.Meaning.SETTING) {
                plain.add(number.word());
            }
        }
        return List.copyOf(own.values());
    }

    /** Returns the settings of one of the names, without those that some name lacks. */
    public List<Setting> of(int index) {
        return varied.get(index).stream()
                .filter(one -> varied.stream()
                        .allMatch(own ->
                                own.stream().anyMatch(other -> other.name().equals(one.name()))))
                .toList();
    }

    /** Returns whether a setting plainly differs, or one is crossed with a label, as in fifo_buffer1 to lifo_buffer3. */
    public boolean differ() {
        if (!plain.isEmpty()) {
            return true;
        }
        Collection<Long> counts = varied.stream()
                .collect(Collectors.groupingBy(own -> own, Collectors.counting()))
                .values();
        return counts.size() > 1 && Set.copyOf(counts).size() == 1 && !counts.contains(1L);
    }
}
