package fairweather.report.briefing;

import fairweather.diagnostics.Wording;
import fairweather.report.Chart;
import fairweather.report.Digest;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.report.design.Composition;
import fairweather.report.design.Design;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets out one briefing: the first page, a section for each analysis, and the appendices. */
final class Composer {
    private static final int FIRST_WARNINGS = 2;

    private static final int FIRST_ANSWERS = 4;

    private static final int SUMMARY_LINES = 3;

    private final Material material;
    private final Design design;
    private final List<Composition.Part> parts;
    private final List<Table> tables = new ArrayList<>();
    private int figures;

    Composer(Material material, Design design) {
        this.material = material;
        this.design = design;
        this.parts = new ArrayList<>(material.parts(design.briefing()).stream()
                .filter(part -> part.included()
                        && (part.isParagraph()
                                ? !part.text().isBlank()
                                : material.item(part.item()).isPresent()))
                .toList());
    }

    static String sentence(String message) {
        String text = Wording.capitalised(Wording.forReaders(message))
                .replaceAll("(\\d)\\.\\.(\\d)", "$1–$2")
                .replaceAll("(?<= )-(?=\\d)", "−");
        return text.matches("(?s).*[.?]") ? text : text + ".";
    }

    Briefing briefing() {
        Composition own = design.briefing();
        Set<String> analyses = parts.stream()
                .flatMap(part -> material.item(part.item()).stream())
                .map(Item::analysis)
                .collect(Collectors.toSet());
        List<Block> front = front();
        List<Briefing.Section> sections = sections();
        sections.addAll(new Appendix(material, tables, analyses, own.modelText()).sections());
        String today =
                LocalDate.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.UK));
        return new Briefing(
                own.title().isBlank() ? material.origin.title() : own.title(),
                material.lead
                        .map(lead -> "The outlook for " + lead.getValue().window())
                        .orElse(""),
                own.author().isBlank() ? today : own.author() + " · " + today,
                Logo.decode(own.logo()),
                design.style(),
                front,
                sections);
    }

    private List<Block> front() {
        List<Block> page = new ArrayList<>();
        material.origin
                .notices()
                .forEach(notice -> page.add(new Block.Paragraph(sentence(notice.message()), Block.Tone.WARNING)));
        material.lead
                .map(lead -> String.join(" ", lead.getValue().opening()))
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> page.add(new Block.Paragraph(text, Block.Tone.LEAD)));
        while (!parts.isEmpty() && parts.get(0).isParagraph()) {
            page.addAll(blocks(parts.remove(0)));
        }
        material.lead.ifPresentOrElse(
                lead -> addAnswers(lead.getValue(), page),
                () -> material.reports.values().stream()
                        .limit(1)
                        .flatMap(report -> report.summary().stream())
                        .limit(2 * SUMMARY_LINES)
                        .forEach(line -> page.add(Block.Paragraph.of(sentence(withoutLetters(line))))));
        addWarnings(page);
        String first = material.lead
                .map(Map.Entry::getKey)
                .or(() -> material.reports.keySet().stream().findFirst())
                .orElse("");
        parts.stream()
                .filter(part -> part.item().startsWith(first + "/chart/"))
                .findFirst()
                .ifPresent(part -> {
                    parts.remove(part);
                    Item item = material.item(part.item()).orElseThrow();
                    Chart chart = item.chart().orElseThrow();
                    page.add(new Block.Figure(
                            ++figures,
                            new Chart(
                                    chart.name(),
                                    chart.title(),
                                    withoutLetters(chart.subtitle()),
                                    withoutLetters(chart.source()),
                                    chart.x(),
                                    chart.y(),
                                    chart.layers(),
                                    chart.shown(),
                                    chart.range(),
                                    chart.history(),
                                    chart.legend()),
                            material.point(item)));
                });
        material.lead.ifPresent(lead -> {
            page.add(new Block.Heading("Assumptions"));
            page.add(Block.Paragraph.of(lead.getValue().premises().stream()
                    .filter(Composer::isPlain)
                    .map(Composer::sentence)
                    .collect(Collectors.joining(" "))));
        });
        return page;
    }

    /** The first page is for a reader who knows neither Fair's letters nor the model's language. */
    private static String withoutLetters(String text) {
        return text.replaceAll(" \\((u|c|e|uc|ue|ce|uce)\\)|^with u?c?e?, ", "")
                .replaceAll("\\buce\\b", "the model with all its sources")
                .replaceAll("\\buc\\b", "the model with errors and coefficients");
    }

    private static boolean isPlain(String text) {
        return !text.matches("(?s).*(\\w\\(|[<>=]).*");
    }

    private void addAnswers(Digest.Outlook outlook, List<Block> page) {
        Map<String, String> scores = new HashMap<>();
        material.reports
                .values()
                .forEach(report -> scores.putAll(report.digest().scores()));
        outlook.answers().stream()
                .limit(FIRST_ANSWERS)
                .forEach(answer -> page.add(new Block.Answer(
                        answer.probability(),
                        answer.label(),
                        String.join(
                                        " ",
                                        answer.definition(),
                                        answer.precedent(),
                                        scores.getOrDefault(answer.event(), ""))
                                .strip())));
        if (outlook.answers().size() > FIRST_ANSWERS) {
            page.add(Block.Paragraph.of(outlook.answers().stream()
                    .skip(FIRST_ANSWERS)
                    .map(answer -> answer.label() + ": " + answer.probability() + ".")
                    .collect(Collectors.joining(" "))));
        }
        if (!outlook.answers().isEmpty()) {
            page.add(new Block.Paragraph(
                    "Each probability is the share of the model's simulated futures in which the event happens, and is only as good as the model."
                            + (scores.isEmpty() ? " This report does not score the model against history." : ""),
                    Block.Tone.SMALL));
        }
    }

    /** Their remedies are for the modeller, and wait for the appendix. */
    private void addWarnings(List<Block> page) {
        List<String> all = Appendix.warnings(material);
        List<String> first = all.stream()
                .map(message -> withoutLetters(message.split("; ", 2)[0]))
                .filter(Composer::isPlain)
                .distinct()
                .limit(FIRST_WARNINGS)
                .map(Composer::sentence)
                .toList();
        if (!all.isEmpty()) {
            String rest = all.size() == first.size()
                    ? ""
                    : first.isEmpty()
                            ? "See the appendix."
                            : " The appendix has " + (all.size() - first.size()) + " more.";
            page.add(new Block.Paragraph(
                    (all.size() == 1 ? "Warning. " : "Warnings. ") + String.join(" ", first) + rest,
                    Block.Tone.WARNING));
        }
    }

    /** A section starts wherever the analysis changes.  */
    private List<Briefing.Section> sections() {
        List<Briefing.Section> sections = new ArrayList<>();
        Set<String> introduced = new HashSet<>(
                material.lead.isPresent()
                        ? List.of(material.lead.get().getKey())
                        : material.reports.keySet().stream().limit(1).toList());
        String current = "";
        for (Composition.Part part : parts) {
            String analysis = material.item(part.item()).map(Item::analysis).orElse(current);
            if (sections.isEmpty() || !analysis.equals(current)) {
                Optional<Report> report = Optional.ofNullable(material.reports.get(analysis));
                List<Block> opening = new ArrayList<>();
                report.filter(unused -> introduced.add(analysis))
                        .ifPresent(own -> own.summary().stream()
                                .limit(SUMMARY_LINES)
                                .forEach(line -> opening.add(new Block.Comment(sentence(line)))));
                sections.add(new Briefing.Section(
                        report.map(own -> analysis.equals("estimates")
                                        ? Method.ESTIMATION.title()
                                        : own.method().title())
                                .orElse("Comment"),
                        opening,
                        material.isAppendix(analysis),
                        !material.isAppendix(analysis)
                                || parts.stream()
                                        .flatMap(other -> material.item(other.item()).stream())
                                        .anyMatch(item -> item.analysis().equals(analysis) && !item.usual())));
                current = analysis;
            }
            sections.get(sections.size() - 1).blocks().addAll(blocks(part));
        }
        return sections;
    }

    private List<Block> blocks(Composition.Part part) {
        return material.item(part.item())
                .map(item -> Stream.concat(
                                material.comment(item).<Block>map(Block.Comment::new).stream(),
                                Stream.of(item.chart()
                                        .<Block>map(chart -> new Block.Figure(++figures, chart, material.point(item)))
                                        .orElseGet(() -> tabulation(item.table().orElseThrow(), material.point(item)))))
                        .toList())
                .orElseGet(() -> part.text()
                        .lines()
                        .filter(line -> !line.isBlank())
                        .<Block>map(Block.Paragraph::of)
                        .toList());
    }

    /** Paper has no tooltips, so the letters are explained beneath. */
    private Block tabulation(Table table, String point) {
        tables.add(table);
        boolean letters = table.columns().stream()
                        .anyMatch(column -> column.heading().equals("Drawn") || Glossary.hasLetters(column.heading()))
                || table.rows().stream()
                        .flatMap(row -> row.stream().limit(2))
                        .anyMatch(cell -> Glossary.of(cell.text()).equals(Glossary.LETTERS));
        return new Block.Tabulation(
                tables.size(),
                Table.forPeople(
                        table.name(),
                        table.title(),
                        table.columns(),
                        table.rows(),
                        (table.footnote() + (letters ? " " + Glossary.LETTERS : "")).strip()),
                point);
    }
}
