package org.settlesim.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.settlesim.files.Samples.DEFAULTS;
import static org.settlesim.files.Samples.lines;
import static org.settlesim.files.Samples.notes;
import static org.settlesim.files.Samples.read;
import static org.settlesim.files.Samples.summary;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.settlesim.core.Kind;
import org.settlesim.core.Source.Tool;

class SimulatorsTest {
    private static Tool tool(Dataset data) {
        return data.sources().get(0).tool();
    }

    @Test
    void readsArenaBinaryLevels() {
        Dataset data = read(Samples.arenaBinary(201, 0, 0, 1, 4, 1, 4, 4, 4, -1, 0, 0, 2, 4, 2, -2, -1), DEFAULTS);
        assertThat(summary(data)).isEqualTo("WIP 4x3.0 2x2.0");
        assertThat(tool(data)).isEqualTo(Tool.ARENA);
        assertThat(notes(data)).doesNotContain("stopped early");
    }

    @ParameterizedTest
    @ValueSource(ints = {203, 204, 205, 206})
    void readsArenasOtherTypesAsTallies(int type) {
        assertThat(summary(read(Samples.arenaBinary(type, 1, 2, 9, 4, -1, -1), DEFAULTS)))
                .isEqualTo("WIP 2x3.0");
    }

    @ParameterizedTest
    @ValueSource(ints = {202, 207})
    void asksWhatArenasOddTypesHold(int type) {
        byte[] file = Samples.arenaBinary(type, 0, 2, 9, 4, -1, -1);
        assertThat(Samples.refusal(() -> read(file, DEFAULTS))).hasMessageContaining("--kind");
        assertThat(summary(read(file, DEFAULTS.withKind(Kind.TIME_WEIGHTED)))).isEqualTo("WIP 2x2.0");
    }

    @Test
    void saysWhenAnArenaFileIsCutOffOrDamaged() {
        byte[] file = Samples.arenaBinary(203, 1, 2, 9, 4, 10, 9);
        assertThat(notes(read(Arrays.copyOf(file, file.length - 3), DEFAULTS)))
                .contains("2 values", "incomplete record", "stopped early");
        assertThatThrownBy(() -> read(Samples.arenaBinary(203, 5, 1, 4, 1), DEFAULTS))
                .hasMessageContainingAll("record 2", "clock goes back");
    }

    @Test
    void tellsArenasTextLevelsFromItsTallies() {
        assertThat(summary(read(Samples.arenaText("0,0\n1,4\n4,4\n-1,-1\n")))).isEqualTo("Queue 3x3.0");
        assertThat(summary(read(Samples.arenaText("0.5,0\n1,3\n4,3\n-1,-1\n")))).isEqualTo("Queue 3x2.0");
        assertThat(summary(read(Samples.arenaText("0,0\n1.1,1.5\n3.7771,0\n4.1239,0\n-1,-1\n"))))
                .isEqualTo("Queue 4x0.375");
    }

    @Test
    void readsOutputAnalyzerExports() {
        String text =
                "   203   01/02/2026   Y   \r\n     2       4       10\r\nMy Shop\r\nTime in shop\r\n1.50000000e+000 2.00000000e+000\r\n"
                        + "-1.00000000e+000 0.00000000e+000\r\n1.00000000e+000 1.00000000e+001\r\n-2.00000000e+000 -1.00000000e+000\r\n";
        assertThat(summary(read(text))).isEqualTo("Time in shop 1x2.0 1x10.0");
    }

    @Test
    void readsJaamSimRunsAndScenarios() {
        String rows = "0.5\tGen_1\t1.0[h]\n0.75\tGen_2\t3.0[h]";
        Dataset runs = read(Samples.jaamSim("RUN 1", rows, "RUN 2", rows));
        assertThat(summary(runs)).isEqualTo("this.obj.TotalTime 2x2.0 2x2.0");
        assertThat(tool(runs)).isEqualTo(Tool.JAAMSIM);
        assertThat(runs.sources().get(0).timeUnit()).hasValue("hours");
        assertThat(summary(read(Samples.jaamSim(
                        "SCENARIO 1 - REPLICATION 1",
                        rows,
                        "SCENARIO 1 - REPLICATION 2",
                        rows,
                        "SCENARIO 2 - REPLICATION 1",
                        rows))))
                .isEqualTo("this.obj.TotalTime (scenario 1) 2x2.0 2x2.0; this.obj.TotalTime (scenario 2) 2x2.0");
    }

    @Test
    void readsAnAnyLogicDataSetWithThousandsCommas() {
        Dataset data = read("0\t1\n500\t2\n1,000\t3\n1,500\t4\n2,000\t10\n");
        assertThat(summary(data)).isEqualTo("value 5x4.0");
        assertThat(data.series().get(0).length().time()).hasValue(2000);
        assertThat(tool(data)).isEqualTo(Tool.ANYLOGIC);
    }

    @Test
    void readsAnyLogicsLogTable() {
        Dataset data = read(
                "agent_type,agent,name,index,x,y\nMain,root,cost,0,0,1\nMain,root,cost,1,1,3\nMain,root,wait,0,0.5,7\nMain,root,wait,1,2,9\n");
        assertThat(summary(data)).isEqualTo("cost 2x2.0; wait 2x8.0");
        assertThat(tool(data)).isEqualTo(Tool.ANYLOGIC);
    }

    @Test
    void readsProModelsAppendedReplications() {
        Dataset data = read(lines(20, i -> "\"wait\"," + (i % 10 + 0.5) + "," + i / 10) + "\u001A");
        assertThat(summary(data)).isEqualTo("wait 10x0.0 10x1.0");
        assertThat(tool(data)).isEqualTo(Tool.PROMODEL);
    }

    @Test
    void readsASimul8SheetWithEmptyRowsAndColumns() {
        Dataset data = read(",,,,\n,Time,,Wait,\n,1,,2,\n,2,,4,\n,,,,\n,,,,\n", DEFAULTS.withTool(Tool.SIMUL8));
        assertThat(summary(data)).isEqualTo("Wait 2x3.0");
        assertThat(tool(data)).isEqualTo(Tool.SIMUL8);
    }
}
