package fairweather.testing;

import fairweather.series.Span;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;

/** Small models in other programs' formats, written for these tests. */
public final class Foreign {
    public static final String FRBUS = """
  <?xml version="1.0"?>
  <model>
   <variable><name>y</name><equation_type>Behavioral</equation_type><stochastic_type>IS</stochastic_type>
    <definition>Output</definition>
    <standard_equation>
     <eviews_equation>d(log(y), 0, 1) - y_aerr = y_y(1) * dlog(g)
       + @recode((g)&gt;(1),g,1) / 1e6</eviews_equation>
     <coeff><cf_name>y_y(1)</cf_name><cf_value>-0.25</cf_value></coeff>
    </standard_equation></variable>
   <variable><name>g</name><equation_type>Exogenous</equation_type></variable>
  </model>
  """;

    /** Its equation is linked, and has two coefficients whose sum has the variance 0.04 + 0.09 − 2 × 0.03. */
    public static final String WORKFILE = """
  {"_pages": [{"range": 4, "frequency": {"value": "Q", "start": "2000-04-01 00:00:00"}, "page name": "one", "_objects": [
   {"_name": "X", "data": [1, 1, 1, 1], "_type": "series_double", "_labels": {"description": "Spending"}},
   {"_name": "X_1", "data": [2, 2, 2, 2], "_type": "series_double"},
   {"_name": "Y", "data": [5, 6, NaN, "NA"], "_type": "series_double"},
   {"_name": "Z", "data": [7, 7, 8, 9], "_type": "series_double"},
   {"_name": "K", "value": 10, "_type": "scalar"},
   {"_name": "EQ", "est string": "Y = C(1) + C(3)*X", "coef string": "C(1) C(3) ", "valid estimates": 1, "_type": "equation7",
    "results": {"data": [2, 3], "est smpl string": "2000Q2 2000Q3", "covariance": {"data": [0.04, -0.03, 0.09]},
     "summary": {"summary stats": [{"value": 0.5, "token": "@SE"}]}}},
   {"_name": "M", "_type": "model", "data": [":eq\\r\\n@identity z = k*y + @trend + @elem(y, \\"2000:3\\") + eq.@coef(2)"],
    "scenarios": [{"sim name": "Actuals"}, {"sim name": "Baseline", "alias ext": "_0"},
     {"sim name": "More", "alias ext": "_1", "override series": "X", "excludes": " Z(\\"2001q1 2001q1\\") X"}]},
   {"_name": "SMALL", "_type": "model", "data": ["y = 4*x"]}
  ]}]}
  """;

    private Foreign() {}

    /** A database for {@link #FRBUS}. */
    public static void writeBaseline(Path folder) {
        Fixtures.write(
                folder,
                "LONGBASE.TXT",
                Span.parse("1960Q1..2024Q4").periods().stream()
                        .map(period ->
                                period + "," + (100 + Math.sin(period.index())) + "," + (20 + Math.cos(period.index())))
                        .collect(Collectors.joining("\n", "OBS,Y,G\n", "\n")));
    }

    /** A workfile whose pages are this piece, two million times over; or 250 times as often if it is blank. */
    public static Path bomb(Path folder, String piece) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(gzipped("{\"_pages\": ["));
        byte[] member = gzipped(piece.repeat(2_000_000));
        for (int i = 0; i < (piece.isBlank() ? 250 : 1); i++) {
            file.write(member);
        }
        return Files.write(folder.resolve("bomb.wf2"), file.toByteArray());
    }

    private static byte[] gzipped(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
