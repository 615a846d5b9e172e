package org.settlesim.files.internal.place;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number in the name of a file, with the word that says what it counts. Pooling two scenarios gives a confident mean of
 * neither, while comparing two replications only finds no difference. So a number that could be a setting is no run's.
 *
 * @param word as it is written; empty if there is none
 */
record NameNumber(int start, int end, String digits, String word, Meaning meaning) {
    enum Meaning {
        /** It follows a word such as "run". */
        RUN,
        /** It has no word, or one that is never a setting's, as in 2.csv and output2.csv. */
        SERIAL,
        /** It is a date, perhaps with a time. */
        STAMP,
        /** It follows some other word, which may name it, as in buffer2, or label the file, as in base2. */
        UNCLEAR,
        /** It is a setting unless the files count up: servers_4 or delay=5, but patients_2 or iteration=2. */
        SETTING_OR_SERIAL,
        /** It counts things, has decimals, follows an equals sign or numbers scenarios: servers2, load0.8, case2. */
        SETTING
    }

    static final String RUN_WORDS = "replication|replicate|rep|run|seed|trial";

    /** With fewer, servers 1, 2 and 4 would pass for runs. */
    private static final int RUNS_FOR_EACH_LOST = 4;

    private static final String SCENARIO_WORDS = "(?i)scenario|case|config|configuration|option|variant|alternative";

    private static final Pattern NUMBER = Pattern.compile(
            "((?:19|20)\\d\\d[-_.]?[01]\\d[-_.]?[0-3]\\d(?:[-_ T]?\\d\\d[-_.:h]?\\d\\d(?:[-_.:]?\\d\\d)?)?(?!\\d))"
                    + "|(?:(?<==)-)?\\d++(?:[.,p]\\d++)*+(?:e-\\d++)?(?: ?%)?");

    /** The last word of a name in camel case, but not the "Rep" of "SalesRep". */
    private static final Pattern WORD_BEFORE =
            Pattern.compile("(?:\\p{L}*?\\p{Ll}(?=\\p{Lu}\\p{Ll}++[-_ =]?#?$)(?!Rep\\P{L}*$))?(\\p{L}++)([-_ =]?#?)$");

    /** It looks past a word that may only describe the next, as in "2 waiting bays". */
    private static final Pattern NEXT_WORD =
            Pattern.compile("([-_ ]*)(?i:(?:waiting|analysis|series)[-_ ]+)?(\\p{L}++)(=?[0-9])?");

    private static final Pattern NEVER_COUNTED = Pattern.compile(
            "(?i)(" + RUN_WORDS
                    + "|result|output|log|export|sim|simulation|sample|iteration|part|event|trace|time|delay)s?"
                    + "|r|out|data|stats|statistics|of|waits|waiting|costs|analysis|values|series|kpis|metrics|records|observations|entities");

    /** Longer numbers are seeds or ids, and so are those with a leading zero or several points. */
    private static final Pattern AMOUNT = Pattern.compile("(0|[1-9]\\d{0,3})([.,p]\\d+)?(e-\\d+)?( ?%)?");

    /** @param outputs the names of the file's outputs in lower case, which count nothing */
    static List<NameNumber> in(String name, Set<String> outputs) {
        Predicate<String> isNeutral = word -> word.isEmpty()
                || NEVER_COUNTED.matcher(word).matches()
                || outputs.contains(word.toLowerCase(Locale.ROOT));
        return NUMBER.matcher(name)
                .results()
                .map(number -> of(name, number, isNeutral))
                .toList();
    }

    private static NameNumber of(String name, MatchResult number, Predicate<String> isNeutral) {
        Matcher before = WORD_BEFORE.matcher(name.substring(0, number.start()));
        boolean hasWord = before.find();
        String word = hasWord ? before.group(1) : "";
        String gap = hasWord ? before.group(2) : "";
        boolean isWhole = number.group().matches("[0-9]+");
        boolean isRun = word.matches("(?i)" + RUN_WORDS);
        Matcher next = NEXT_WORD.matcher(name).region(number.end(), name.length());
        if (next.lookingAt()
                && !isNeutral.test(next.group(2))
                && (isRun
                        ? counts(word, gap, next)
                        : !gap.equals("=") && !isPlural(word) && (countsMany(next) || isJoined(word, gap, next)))) {
            word = next.group(2);
            gap = "";
        }
        boolean isAmount = AMOUNT.matcher(number.group()).matches();
        Meaning meaning = Meaning.UNCLEAR;
        if (number.group(1) != null) {
            meaning = Meaning.STAMP;
        } else if (isAmount && !isWhole) {
            // Nothing is counted in fractions, but results_0.8 does not say what is 0.8.
            meaning = Meaning.SETTING;
            word = isNeutral.test(word) && !gap.equals("=") ? "" : word;
        } else if (word.matches("(?i)" + RUN_WORDS)) {
            meaning = isWhole ? Meaning.RUN : Meaning.SERIAL;
        } else if (isNeutral.test(word)) {
            meaning = gap.equals("=") ? Meaning.SETTING_OR_SERIAL : Meaning.SERIAL;
        } else if (gap.equals("=") || word.matches(SCENARIO_WORDS)) {
            meaning = Meaning.SETTING;
        } else if (isAmount && isPlural(word)) {
            meaning = gap.isEmpty() ? Meaning.SETTING : Meaning.SETTING_OR_SERIAL;
        }
        return new NameNumber(number.start(), number.end(), number.group(), word, meaning);
    }

    /** Returns whether a number after a word such as "run" may count the next word, as in "Trial 2 forklifts". */
    private static boolean counts(String runWord, String gap, MatchResult next) {
        if (runWord.matches("(?i)replicat.*|seed")) {
            return next.group(1).equals(" ") && countsMany(next);
        }
        boolean standsApart = next.group(3) == null && !gap.isEmpty() && !runWord.equalsIgnoreCase("rep");
        return next.group(1).isEmpty() || countsMany(next) || standsApart;
    }

    /** Returns whether the number is closer to the next word than to the one before, as in fifo_1server. */
    private static boolean isJoined(String word, String gap, MatchResult next) {
        return next.group(1).isEmpty() && next.group(3) == null && (word.isEmpty() || !gap.isEmpty());
    }

    private static boolean countsMany(MatchResult next) {
        return isPlural(next.group(2)) && next.group(3) == null;
    }

    private static boolean isPlural(String word) {
        return word.matches("(?i).{2,}[^siu]s");
    }

    /** Returns whether there are several, and they count from 0 or 1, with no more gaps than failed runs leave. */
    static boolean countUp(List<NameNumber> numbers) {
        if (!numbers.stream().allMatch(number -> number.digits.matches("[0-9]{1,9}"))) {
            return false;
        }
        int[] values = numbers.stream()
                .mapToInt(number -> Integer.parseInt(number.digits))
                .distinct()
                .sorted()
                .toArray();
        if (values.length < 2 || values[0] > 1) {
            return false;
        }
        int missing = values[values.length - 1] - values[0] + 1 - values.length;
        return missing <= values.length / RUNS_FOR_EACH_LOST;
    }

    String lowerWord() {
        return word.toLowerCase(Locale.ROOT);
    }

    boolean mayBeSetting() {
        return meaning == Meaning.SERIAL
                ? AMOUNT.matcher(digits).matches()
                : meaning != Meaning.RUN && meaning != Meaning.STAMP;
    }

    /** Returns the value of the setting that its word names, unless that is only a label or the digits are unclear, as 1,500 is. */
    Optional<String> value() {
        boolean isAmount = meaning != Meaning.UNCLEAR
                || (word.length() > 1 && AMOUNT.matcher(digits).matches());
        boolean isNamed = meaning != Meaning.SERIAL && !word.isEmpty() && !word.matches(SCENARIO_WORDS);
        return isAmount && isNamed && !digits.matches(".*,\\d{3}")
                ? Optional.of(digits.replaceAll("[,p]", "."))
                : Optional.empty();
    }
}
