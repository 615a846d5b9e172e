package org.settlesim.files.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.settlesim.files.internal.cell.Row;

class NonDataRowsTest {
    private static final List<String> FRAGMENTS =
            List.of("Scenario", "Replication", "RUN", "rep", "Trial", "no", "#", "-", "_", "\u00E9", "2", "A");

    @Test
    void theQuickTestLetsEveryBannerThrough() {
        Random random = new Random(43);
        int banners = 0;
        for (int i = 0; i < 50_000; i++) {
            Row row = new Row();
            for (int cells = 1 + random.nextInt(3); cells > 0; cells--) {
                row.add(random.ints(1 + random.nextInt(2), 0, FRAGMENTS.size())
                        .mapToObj(FRAGMENTS::get)
                        .collect(Collectors.joining(random.nextBoolean() ? " " : "")));
            }
            if (NonDataRows.banner(row).isPresent()) {
                banners++;
                assertThat(NonDataRows.mayStartBanner(row.text(0)))
                        .as(row.words())
                        .isTrue();
            }
        }
        assertThat(banners).isGreaterThan(500);
    }
}
