package org.settlesim.files.internal.place;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.settlesim.core.Setting;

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
        /** It follows some other word, which may name it, as in buffer2, or label the file, as in base2. */
        UNCLEAR,
        /** It counts things, has decimals, or follows an equals sign: servers2, load0.8, buffer=2. */
        SETTING
    }

    static final String RUN_WORDS = "replication|replicate|rep|run|seed|trial";

    private static final Pattern NUMBER = Pattern.compile("[0-9]++(?:[.,][0-9]++)*+( ?%)?");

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

    /** Longer numbers are dates or seeds, and so are those with a leading zero or several points. */
    private static final Pattern AMOUNT = Pattern.compile("(0|[1-9][0-9]{0,3})([.,][0-9]+)?( ?%)?");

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
            isRun = false;
        }
        boolean isPlain = AMOUNT.matcher(number.group()).matches() && (!isWhole || gap.equals("=") || isPlural(word));
        Meaning meaning = isNeutral.test(word) && isWhole
                ? (isRun ? Meaning.RUN : Meaning.SERIAL)
                : (isPlain && !isNeutral.test(word) ? Meaning.SETTING : Meaning.UNCLEAR);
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

    boolean isWhole() {
        return digits.matches("[0-9]{1,9}");
    }

    String lowerWord() {
        return word.toLowerCase(Locale.ROOT);
    }

    /** Returns the setting that it would be, unless it has no word, only a letter, or digits that are no amount. */
    Optional<Setting> asSetting() {
        boolean named = meaning == Meaning.SETTING || (meaning == Meaning.UNCLEAR && word.length() > 1);
        return named
                        && !NEVER_COUNTED.matcher(word).matches()
                        && AMOUNT.matcher(digits).matches()
                ? Optional.of(Setting.of(word, digits.replace(',', '.')))
                : Optional.empty();
    }
}
