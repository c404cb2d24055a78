package fairweather.report.write;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.report.briefing.Briefing;
import fairweather.report.office.SlideWriter;
import fairweather.report.office.WordWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.apiguardian.api.API;

/** The kinds of file that a briefing exports to. */
@API(status = INTERNAL)
public enum BriefingFormat {
    PDF("PDF"),
    DOCX("Word"),
    PPTX("PowerPoint");

    private final String description;

    BriefingFormat(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public void write(Briefing briefing, OutputStream out) throws IOException {
        switch (this) {
            case PDF -> {
                try (PdfPages pages = new PdfPages(briefing.title())) {
                    PagedBriefing.draw(briefing, pages::next);
                    pages.save(out);
                }
            }
            case DOCX -> WordWriter.write(briefing, out);
            case PPTX -> SlideWriter.write(briefing, out);
        }
    }
}
