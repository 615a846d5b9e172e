package org.settlesim.files.internal.place;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.settlesim.core.Setting;
import org.settlesim.files.internal.place.NameNumber.Meaning;

/** The settings that the names of scenarios spell out, as in servers2 or "policy=fifo, load=0.8". */
public final class NamedSettings {
    /** A word's value runs on to the next word that has a value of its own. */
    private static final Pattern WORD_VALUE =
            Pattern.compile("(\\p{L}++)=(\\p{L}[\\p{L}0-9]*+(?:[-_]\\p{L}++(?![=0-9]))*+)");

    /** Where a number stands in a name: beside this word, and after so many others that do. */
    private record Slot(String word, int earlier) {}

    private final List<List<Setting>> settings = new ArrayList<>();
    private final Map<Slot, List<NameNumber>> numbers = new LinkedHashMap<>();
    private final Map<String, Set<String>> words = new HashMap<>();

    /** @param outputs the names of the outputs, in lower case */
    public NamedSettings(List<String> names, Set<String> outputs) {
        List<List<NameNumber>> all =
                names.stream().map(name -> NameNumber.in(name, outputs)).toList();
        Set<String> spelled =
                all.stream().flatMap(List::stream).map(NameNumber::word).collect(Collectors.toSet());
        for (int i = 0; i < names.size(); i++) {
            List<Setting> own = new ArrayList<>();
            WORD_VALUE.matcher(names.get(i)).results().forEach(pair -> {
                own.add(Setting.of(pair.group(1), pair.group(2)));
                words.computeIfAbsent(pair.group(1), any -> new HashSet<>()).add(pair.group(2));
            });
            Map<String, Integer> seen = new HashMap<>();
            for (NameNumber number :
                    all.get(i).stream().filter(NameNumber::mayBeSetting).toList()) {
                // 1server and 2servers are one setting.
                String name = spelled.contains(number.word() + "s") ? number.word() + "s" : number.word();
                Slot slot = new Slot(name, seen.merge(name, 1, Integer::sum) - 1);
                numbers.computeIfAbsent(slot, any -> new ArrayList<>()).add(number);
                number.value().ifPresent(value -> own.add(Setting.of(name, value)));
            }
            settings.add(own);
        }
        numbers.values()
                .removeIf(
                        same -> same.stream().map(NameNumber::digits).distinct().count() < 2);
        words.values().removeIf(values -> values.size() < 2);
        List<String> unsure = settings.stream()
                .flatMap(List::stream)
                .map(Setting::name)
                .distinct()
                .filter(name -> !(numbers.containsKey(new Slot(name, 0)) || words.containsKey(name))
                        || !settings.stream()
                                .allMatch(own -> own.stream()
                                                .filter(one -> one.name().equals(name))
                                                .count()
                                        == 1))
                .toList();
        settings.forEach(own -> own.removeIf(one -> unsure.contains(one.name())));
    }

    /** Returns the settings of one of the names: those that differ, and that every name gives once. */
    public List<Setting> of(int index) {
        return settings.get(index);
    }

    /** Returns the words whose numbers may be settings, since they differ and do not just count the files. */
    public List<String> suspects() {
        return numbers.entrySet().stream()
                .filter(slot -> !NameNumber.countUp(slot.getValue())
                        || slot.getValue().stream().anyMatch(number -> number.meaning() != Meaning.SERIAL))
                .map(slot -> slot.getKey().word())
                .toList();
    }

    /** Returns whether a setting plainly differs, or one is crossed with a label, as in fifo_buffer1 to lifo_buffer3. */
    public boolean differ() {
        Collection<Long> counts = settings.stream()
                .collect(Collectors.groupingBy(own -> own, Collectors.counting()))
                .values();
        return !words.isEmpty()
                || numbers.values().stream().anyMatch(NamedSettings::arePlain)
                || (counts.size() > 1 && Set.copyOf(counts).size() == 1 && !counts.contains(1L));
    }

    /** patients_1 and patients_2 may be a log's runs, but servers_4 and servers_8 are not. */
    private static boolean arePlain(List<NameNumber> same) {
        return same.stream()
                .anyMatch(number -> number.meaning() == Meaning.SETTING
                        || (number.meaning() == Meaning.SETTING_OR_SERIAL && !NameNumber.countUp(same)));
    }
}
