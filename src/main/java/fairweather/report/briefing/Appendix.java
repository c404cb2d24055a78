package fairweather.report.briefing;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Product;
import fairweather.report.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a reader needs to check or repeat a briefing: warnings, method, terms, data, and the model. */
record Appendix(Material material, List<Table> tables, Set<String> analyses, boolean withModel) {
    static List<String> warnings(Material material) {
        return messages(material, true);
    }

    private static List<String> messages(Material material, boolean serious) {
        return material.reports.values().stream()
                .flatMap(report -> report.notes().stream())
                .filter(note -> serious == (note.severity() != Diagnostic.Severity.NOTE))
                .map(Diagnostic::message)
                .distinct()
                .toList();
    }

    List<Briefing.Section> sections() {
        List<Block> blocks = new ArrayList<>();
        add("Warnings", warnings(material).stream(), blocks);
        add(
                "Method",
                material.reports.entrySet().stream()
                        .filter(entry -> analyses.contains(entry.getKey()))
                        .map(entry -> entry.getValue().method().description()),
                blocks);
        add("Notes", messages(material, false).stream(), blocks);
        add("Terms", terms(), blocks);
        add("Data", material.origin.data().stream(), blocks);
        add(
                "To repeat it",
                Stream.concat(
                        material.reports.values().stream()
                                .flatMap(report -> report.summary().stream())
                                .filter(line -> line.contains("seed ")),
                        Stream.of("Made with " + Product.version())),
                blocks);
        List<Briefing.Section> sections =
                new ArrayList<>(List.of(new Briefing.Section("Method and data", blocks, true, false)));
        if (withModel && !material.origin.model().isBlank()) {
            sections.add(new Briefing.Section(
                    "The model", List.of(new Block.Code(material.origin.model().strip())), true, false));
        }
        return sections;
    }

    /** Those that head a column or a row of the tables that the briefing holds. */
    private Stream<String> terms() {
        Map<String, String> terms = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        tables.forEach(table -> Stream.concat(
                        table.columns().stream().map(Table.Column::heading),
                        table.rows().stream().map(row -> row.get(0).text()))
                .filter(text -> !Glossary.hasLetters(text) && !Glossary.of(text).isEmpty())
                .forEach(text -> terms.put(text, Glossary.of(text))));
        return terms.entrySet().stream().map(term -> "“" + term.getKey() + "”. " + term.getValue());
    }

    private static void add(String heading, Stream<String> lines, List<Block> blocks) {
        List<Block> paragraphs = lines.distinct()
                .<Block>map(line -> Block.Paragraph.of(Composer.sentence(line)))
                .toList();
        if (!paragraphs.isEmpty()) {
            blocks.add(new Block.Heading(heading));
            blocks.addAll(paragraphs);
        }
    }
}
