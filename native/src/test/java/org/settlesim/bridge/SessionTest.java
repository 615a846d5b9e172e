package org.settlesim.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.settlesim.bridge.Request.Operation;

class SessionTest {
    @Test
    void onlyAnInterimReportSaysThatItIs(@TempDir Path folder) {
        Session session = new Session();
        session.answer(new Request(Operation.DECLARE, 1, 1, 1, 0, 0, UTF_8.encode("wait")));
        ByteBuffer value = ByteBuffer.allocate(20).putDouble(1).putDouble(2).putInt(1);
        session.answer(new Request(Operation.RECORD, 1, 0, 0, 0, 0, value.flip()));
        ReportQueue.Writing writing = session.report(folder.resolve("report").toString());

        writing.write(true);
        assertThat(folder.resolve("report.json")).content().contains(ReportQueue.INTERIM_NOTE);
        assertThat(folder.resolve("report.html")).content().contains(ReportQueue.INTERIM_NOTE);

        writing.write(false);
        assertThat(folder.resolve("report.json")).content().doesNotContain(ReportQueue.INTERIM_NOTE);
    }
}
