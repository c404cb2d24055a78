package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.estimation.EstimatedModel;
import fairweather.series.Dataset;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** EViews and bimets models in the forms that their authors hand out. */
class PublishedModelsTest {
    private static final Path KLEIN = Fixtures.SAMPLES.resolve("klein.csv");
    private static final String CONSUMPTION =
            "MODEL\nBEHAVIORAL > c\nTSRANGE 1923 1 1941 1\nEQ> c = a1 + a2*p + a3*TSLAG(p,1) + a4*(wp+wg)\nCOEFF > a1 a2 a3 a4\n%s\nEND";

    @TempDir
    Path folder;

    private Run solve(String name, String text) {
        Path data = Fixtures.write(folder, "q.csv", "date,y,z\n2020Q4,1,2\n2021Q1,1,2\n2021Q2,1,3\n");
        return Run.of(
                "solve",
                Fixtures.write(folder, name, text),
                "--data",
                data,
                "--from=2021Q2",
                "--horizon=1",
                "--show=y",
                "--table=paths");
    }

    private double value(String name, String text) {
        return Row.parse(solve(name, text).succeeded().out()).get(0).number("value");
    }

    /** 2021Q2 has 91 days. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        @after("2021m5") | 61
        @before("2021m5") | 30
        @after("5/15/2021") | 47
        @during("2021m5 2021m8") | 61
        @during("2021-04-11 2021-04-20") | 10
        @during("@first 2021m4") | 30
        @during("2021q2 @last") | 91
        @during("2021q3 @last") | 0
        @date >= @dateval("2021m5") | 0
        @date = @dateval("5/15/2021") | 0
        @date < @dateval("2021m6") | 91
        @date = @dateval("2021-04-01") | 91
        0 < z < 2 | 91
        @recode(z = NA, 0, z/3) | 91
        """)
    void aFormulaGivesItsShareOfTheQuartersDays(String formula, int days) {
        assertThat(value("m.txt", "y = " + formula)).isCloseTo(days / 91.0, within(1e-12));
    }

    @Test
    void aLabelNamesTheSeriesThatIsDetermined() {
        assertThat(value("m.txt", "Y: z - y = 0.5*y(-1)")).isCloseTo(2.5, within(1e-9));
    }

    @Test
    void aProgramGivesTheLinesThatItAppendsIfTheyAreLiteral() {
        assertThat(value("m.prg", "smpl @all\nmodel m\n m.append y = y(-1) + z ' level\nm.solve"))
                .isEqualTo(4);
        for (String worked : List.of(
                "for !i = 1 to 2\nm.append y = z\nnext",
                "m.append y = {%name}",
                "wfopen base.wf1",
                "m.append y = z\nm.merge eq1")) {
            solve("m.prg", worked).refused(2, "this EViews program", "save the workfile as a .wf2");
        }
    }

    @Test
    void anInnovationMayNameAnAddFactorOrAnExogenousSeries() {
        assertThat(solve("m.txt", "y = y(-1)\n@innov z 0.3\n@add y z")
                        .succeeded()
                        .err())
                .doesNotContain("no `@innov`", "is exogenous");
        assertThat(solve("m.txt", "y = z\n@innov z 1\n@innov y 1").succeeded().err())
                .contains("`z` is exogenous, so this size is not used");
    }

    /** Without their add factors the residuals are 1, −1, 1, −1 and 3, −1, 1, −3, whose correlation is 2/√5. */
    @Test
    void givenErrorsKeepTheirSizesAndTakeTheirResidualsCorrelation() {
        Path data =
                Fixtures.write(folder, "a.csv", "year,a,b,f\n2000,1,3,3\n2001,-1,-1,-1\n2002,1,1,1\n2003,-1,-3,-3\n");
        EstimatedModel model = Fixtures.estimate(
                "equation a = 0\n std 2\n correlation of residuals\nequation b = f\n std 5\n correlation of residuals without f\n",
                Fixtures.data(data));
        assertThat(model.errorCovariance().get(0, 0)).isEqualTo(4);
        assertThat(model.errorCovariance().get(1, 1)).isEqualTo(25);
        assertThat(model.errorCovariance().get(0, 1)).isCloseTo(10 * 2 / Math.sqrt(5), within(1e-12));
        assertThat(Run.table(
                                "probabilities",
                                "simulate",
                                Fixtures.write(
                                        folder, "m.txt", "a = 0\n@innov a 1\nf = 0\n@innov f 1\nb = 0\n@innov b 1"),
                                "--data",
                                data,
                                "--sources=u",
                                "--trials=500",
                                "--event=apart=any(abs(b - f) > 0.01)")
                        .get(0)
                        .number("probability"))
                .isZero();
    }

    @Test
    void theStatedPeriodsOfErrorsGiveTheCorrelation() {
        Dataset data = Fixtures.data(Fixtures.write(
                folder, "a.csv", "year,a,b\n1998,9,-9\n1999,-9,9\n2000,1,3\n2001,-1,-1\n2002,1,1\n2003,-1,-3\n"));
        String model =
                "equation a = 0\n std 1\n correlation of residuals\nequation b = 0\n std 1\n correlation of residuals\n";
        assertThat(Fixtures.estimate(model, data).errorCovariance().get(0, 1))
                .isCloseTo(-154 / Math.sqrt(166 * 182), within(1e-12));
        assertThat(Fixtures.estimate("errors 2000..2003\n" + model, data)
                        .errorCovariance()
                        .get(0, 1))
                .isCloseTo(2 / Math.sqrt(5), within(1e-12));
    }

    @Test
    void coefficientsComeFromAWorkfileWhoseYearsStartAtOne() throws IOException {
        ByteBuffer file = ByteBuffer.allocate(600).order(ByteOrder.LITTLE_ENDIAN);
        file.put("New MicroTSP Workfile".getBytes(StandardCharsets.US_ASCII))
                .putLong(80, 144)
                .putInt(114, 3)
                .putShort(124, (short) 4)
                .putInt(128, 1)
                .putInt(132, 1)
                .putInt(140, 2);
        for (int i = 0; i < 2; i++) {
            int entry = 170 + 70 * i;
            int start = 400 + 50 * i;
            file.putInt(entry + 10, 16)
                    .putLong(entry + 14, start)
                    .put(entry + 22, (byte) "KY".charAt(i))
                    .putShort(entry + 62, (short) (43 + i));
            file.putInt(start, 2).putDouble(start + 22, 3 + i).putDouble(start + 30, 0.5 + 7.5 * i);
        }
        Path model = Fixtures.write(folder, "m.txt", "Y:Y=K(1)+K(2)*Y(-1)");
        Run.of(
                        "import",
                        model,
                        "--data",
                        Files.write(folder.resolve("base.wf1"), file.array()),
                        "--out",
                        folder.resolve("o"))
                .succeeded();
        Row row = Run.table("paths", "solve", folder.resolve("o/m.model"), "--horizon=1", "--show=y")
                .get(0);
        assertThat(row.text("period")).isEqualTo("0001Q3");
        assertThat(row.number("value")).isEqualTo(7);
    }

    private List<Double> estimates(String name, String text) {
        return Run.table("coefficients", "estimate", Fixtures.write(folder, name, text), "--data", KLEIN).stream()
                .map(row -> row.number("estimate"))
                .toList();
    }

    /** The figures are those of bimets 4.1.2. */
    @Test
    void instrumentsAndAutoregressiveErrorsAreEstimatedByTurns() {
        List<Double> ours = estimates(
                "m.txt",
                CONSUMPTION.formatted("ERROR> AUTO(1)\nIV> 1; g; t; wg;\nIV> TSLAG(p,1); TSLAG(k,1); TSLAG(x,1)"));
        assertThat(ours.get(0)).isCloseTo(20.173, within(5e-4));
        assertThat(ours.subList(1, 5).stream().mapToDouble(one -> one).toArray())
                .containsExactly(new double[] {0.1462, 0.1278, 0.7115, 0.4762}, within(5e-5));
    }

    @Test
    void aModelIsTakenFromInsideItsScript() {
        List<Double> ours = estimates(
                "m.R",
                "library(bimets)\nm <- \"" + CONSUMPTION.formatted("RESTRICT> a2 = 0.25; a3 = 0.125")
                        + "\"\nLOAD_MODEL(modelText = m)\n");
        assertThat(ours.subList(1, 3)).containsExactly(0.25, 0.125);
    }

    @Test
    void dataThatAreTheModelsOwnSolutionGiveNoErrorsToDraw() {
        Path data = Fixtures.write(
                folder, "a.csv", "year,a,b,c\n2000,1,1,1\n2001,1,1,1\n2002,1,1,1.000000001\n2003,1,1,1\n");
        assertThat(Run.of(
                                "solve",
                                Fixtures.write(folder, "m.model", "equation a = 1\nequation b = a\nequation c = b\n"),
                                "--data",
                                data)
                        .succeeded()
                        .err())
                .contains("satisfy 3 of the 3 equations almost exactly");
    }
}
