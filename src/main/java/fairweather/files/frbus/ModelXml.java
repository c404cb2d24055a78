package fairweather.files.frbus;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.TextFile;
import fairweather.files.importing.FormulaReader;
import fairweather.files.importing.Word;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads {@code model.xml}. A document type is refused, so no entity is ever resolved. */
final class ModelXml {
    private static final int DEEPEST = 16;
    private static final String EQUATION = "/model/variable/standard_equation/";

    private static final String FORWARD = "/model/variable/mce_equation/";

    private final String source;
    private final Set<String> groups;
    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, String> fields = new HashMap<>();
    private final Map<String, Double> coefficients = new HashMap<>();
    private final List<Place> equation = new ArrayList<>();

    private ModelXml(String source, Set<String> groups) {
        this.groups = groups;
        this.source = source;
    }

    /** The equations of these groups take their forms with leads. */
    static List<Variable> read(String source, byte[] content, Set<String> groups) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        ModelXml file = new ModelXml(source, groups);
        try {
            file.readAll(factory.createXMLStreamReader(new StringReader(TextFile.decode(content, Place.of(source)))));
        } catch (XMLStreamException malformed) {
            throw file.fault(
                    malformed.getLocation() == null
                            ? 0
                            : malformed.getLocation().getLineNumber(),
                    "the XML is cut short or malformed here");
        }
        return file.variables;
    }

    private BadInputException fault(int line, String message) {
        return new BadInputException(new Place(source, Math.max(0, line), 0, 0, ""), message);
    }

    private void readAll(XMLStreamReader xml) throws XMLStreamException {
        Deque<String> paths = new ArrayDeque<>(List.of(""));
        StringBuilder text = new StringBuilder();
        int line = 0;
        while (xml.hasNext()) {
            switch (xml.next()) {
                case XMLStreamConstants.DTD ->
                    throw fault(
                            xml.getLocation().getLineNumber(),
                            "FRB/US has no DOCTYPE, and for safety none is read; remove it");
                case XMLStreamConstants.START_ELEMENT -> {
                    paths.push(paths.element() + "/" + xml.getLocalName());
                    text.setLength(0);
                    line = xml.getLocation().getLineNumber();
                    if (paths.size() > DEEPEST) {
                        throw fault(line, "the XML nests more than " + DEEPEST + " deep here");
                    }
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
                case XMLStreamConstants.END_ELEMENT -> end(paths.pop(), text.toString(), line);
                default -> {}
            }
        }
    }

    private String field(String path) {
        return fields.getOrDefault(path, "");
    }

    private void end(String written, String text, int line) {
        fields.put(written, text.strip());
        boolean replaces = written.startsWith(FORWARD) && groups.contains(field(FORWARD + "mce_group"));
        String path = replaces ? written.replace(FORWARD, EQUATION) : written;
        fields.put(path, text.strip());
        if (path.equals(EQUATION + "mce_group")) {
            equation.clear();
            coefficients.clear();
        }
        switch (path) {
            case EQUATION + "eviews_equation" ->
                text.lines()
                        .forEach(own -> equation.add(Word.piece(
                                source,
                                line + equation.size(),
                                own,
                                0,
                                own.stripTrailing().replaceFirst(" _$", "").length())));
            case EQUATION + "coeff" -> {
                String value = Objects.requireNonNullElse(fields.remove(EQUATION + "coeff/cf_value"), "");
                if (!value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
                    throw fault(line, "the coefficient's value " + Wording.quote(value) + " is not a number");
                }
                coefficients.put(
                        field(EQUATION + "coeff/cf_name")
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("\\s", ""),
                        Double.valueOf(value));
            }
            case "/model/variable" -> {
                String name = FormulaReader.nameOf(field(path + "/name"));
                if (name.isEmpty()
                        || (equation.isEmpty()
                                && !field(path + "/equation_type").equalsIgnoreCase("Exogenous"))) {
                    throw fault(
                            line,
                            name.isEmpty()
                                    ? "this variable has no name"
                                    : Wording.quote(name)
                                            + " is not exogenous, but has no `eviews_equation` for VAR expectations");
                }
                variables.add(new Variable(
                        name,
                        field(path + "/definition").replaceAll("\\s+", " "),
                        !field(path + "/stochastic_type").matches("(?i)|no"),
                        List.copyOf(equation),
                        Map.copyOf(coefficients),
                        fields.containsKey(path + "/mce_equation")));
                fields.clear();
                coefficients.clear();
                equation.clear();
            }
            default -> {}
        }
    }
}
