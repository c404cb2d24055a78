package fairweather.report.briefing;

import fairweather.diagnostics.Wording;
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

/** Sets out one briefing: the first page, a section for each analysis, and the appendices. */
final class Composer {
    private static final int FIRST_WARNINGS = 2;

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
        sections.addAll(new Appendix(material, tables, analyses).sections());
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
        while (!parts.isEmpty() && parts.get(0).isParagraph()) {
            page.addAll(blocks(parts.remove(0)));
        }
        material.lead.ifPresentOrElse(
                lead -> addAnswers(lead.getValue(), page),
                () -> material.reports.values().stream()
                        .limit(1)
                        .flatMap(report -> report.summary().stream())
                        .forEach(line -> page.add(Block.Paragraph.of(sentence(line)))));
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
                    page.addAll(blocks(part));
                });
        material.lead.map(Map.Entry::getValue).ifPresent(outlook -> {
            addHeaded("Scenario and assumptions", outlook.premises(), page);
            addHeaded("What drives it", outlook.drivers(), page);
        });
        return page;
    }

    private static void addHeaded(String heading, List<String> sentences, List<Block> page) {
        if (!sentences.isEmpty()) {
            page.add(new Block.Heading(heading));
            page.add(Block.Paragraph.of(
                    sentences.stream().map(Composer::sentence).collect(Collectors.joining(" "))));
        }
    }

    private void addAnswers(Digest.Outlook outlook, List<Block> page) {
        Map<String, String> scores = new HashMap<>();
        material.reports
                .values()
                .forEach(report -> scores.putAll(report.digest().scores()));
        outlook.answers()
                .forEach(answer -> page.add(new Block.Answer(
                        answer.probability(),
                        answer.label(),
                        String.join(
                                        " ",
                                        answer.definition(),
                                        answer.precedent(),
                                        scores.getOrDefault(answer.event(), ""))
                                .strip())));
        if (!outlook.answers().isEmpty()) {
            page.add(new Block.Paragraph(
                    "Each probability is the share of the model's simulated futures in which the event happens, and is only as good as the model."
                            + (scores.isEmpty() ? " This report does not score the model against history." : ""),
                    Block.Tone.SMALL));
        }
    }

    /** Their remedies are for the modeller, and wait for the appendix. */
    private void addWarnings(List<Block> page) {
        List<String> warnings = Appendix.warnings(material).stream()
                .map(message -> sentence(message.split("; ", 2)[0]))
                .toList();
        if (!warnings.isEmpty()) {
            page.add(new Block.Paragraph(
                    (warnings.size() == 1 ? "Warning. " : "Warnings. ")
                            + String.join(" ", warnings.subList(0, Math.min(FIRST_WARNINGS, warnings.size())))
                            + (warnings.size() > FIRST_WARNINGS
                                    ? " The appendix has " + (warnings.size() - FIRST_WARNINGS) + " more."
                                    : ""),
                    Block.Tone.WARNING));
        }
    }

    /** A section starts wherever the analysis changes. The estimates are an appendix, unless they are all that there is. */
    private List<Briefing.Section> sections() {
        List<Briefing.Section> sections = new ArrayList<>();
        Set<String> introduced = new HashSet<>(
                material.lead.isPresent()
                        ? List.of()
                        : material.reports.keySet().stream().limit(1).toList());
        String current = "";
        for (Composition.Part part : parts) {
            String analysis = material.item(part.item()).map(Item::analysis).orElse(current);
            if (sections.isEmpty() || !analysis.equals(current)) {
                Optional<Report> report = Optional.ofNullable(material.reports.get(analysis));
                List<Block> opening = new ArrayList<>();
                report.filter(unused -> introduced.add(analysis))
                        .ifPresent(
                                own -> own.summary().forEach(line -> opening.add(Block.Paragraph.of(sentence(line)))));
                sections.add(new Briefing.Section(
                        report.map(own -> analysis.equals("estimates")
                                        ? Method.ESTIMATION.title()
                                        : own.method().title())
                                .orElse("Comment"),
                        opening,
                        analysis.equals("estimates") && material.reports.size() > 1));
                current = analysis;
            }
            sections.get(sections.size() - 1).blocks().addAll(blocks(part));
        }
        return sections;
    }

    private List<Block> blocks(Composition.Part part) {
        return material.item(part.item())
                .map(item -> List.of(item.chart()
                        .<Block>map(chart -> new Block.Figure(++figures, chart))
                        .orElseGet(() -> tabulation(item.table().orElseThrow()))))
                .orElseGet(() -> part.text()
                        .lines()
                        .filter(line -> !line.isBlank())
                        .<Block>map(Block.Paragraph::of)
                        .toList());
    }

    /** Paper has no tooltips, so the letters are explained beneath. */
    private Block tabulation(Table table) {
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
                        (table.footnote() + (letters ? " " + Glossary.LETTERS : "")).strip()));
    }
}
