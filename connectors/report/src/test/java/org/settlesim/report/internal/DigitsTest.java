package org.settlesim.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource({
        "3.98123, 0.445, 3.98",
        "4, 0.445, 4.00",
        "100000003.98123, 0.0445, 100000003.981",
        "123456.7, 5100, 123500",
        "-0.0001, 0.3, 0.00",
        "0.00012345, 0.000011, 0.000123",
        "3.98123e-12, 4e-14, 3.981e-12",
        "3.98123e200, 4e199, 3.98e200",
        "0.10000000000000002, 0, 0.1",
        "Infinity, 1, out of range"
    })
    void aMeanEndsAtTheSecondDigitOfItsHalfWidth(double mean, double halfWidth, String expected) {
        assertThat(Digits.forHalfWidth(halfWidth).mean(mean)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"33.1, 33.1", "33.101, 33.2", "999.1, 1000", "12345.01, 12346", "0, 0", "1.234e-9, 1.24e-9"})
    void lengthsAreRoundedUp(double length, String expected) {
        assertThat(Digits.roundedUp(length)).isEqualTo(expected);
    }

    @Property(seed = "7")
    void aLengthIsNeverShortenedNorMuchLengthened(
            @ForAll @LongRange(min = 1) long digits, @ForAll @IntRange(min = -40, max = 10) int exponent) {
        double length = digits * Math.pow(10, exponent);
        assertThat(Double.parseDouble(Digits.roundedUp(length))).isBetween(length, length * 1.0101);
    }
}
