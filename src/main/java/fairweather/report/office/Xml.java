package fairweather.report.office;

import fairweather.diagnostics.Wording;
import fairweather.report.Look;
import java.awt.Color;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pieces of Office's markup, for what POI has no methods for. */
final class Xml {
    private Xml() {}

    static String escaped(String text) {
        return Wording.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    static String element(String name, String... content) {
        return "<" + name + ">" + String.join("", content) + "</" + name + ">";
    }

    /** Chart settings of the form {@code <c:name val="value"/>}, from names and values in turn. */
    static String settings(Object... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> "<c:" + pairs[2 * i] + " val=\"" + escaped(pairs[2 * i + 1].toString()) + "\"/>")
                .collect(Collectors.joining());
    }

    static String fill(Color colour) {
        return element("a:solidFill", "<a:srgbClr val=\"" + Look.hex(colour) + "\"/>");
    }
}
