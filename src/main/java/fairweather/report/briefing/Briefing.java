package fairweather.report.briefing;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.report.HouseStyle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A document, ready for any writer.
 *
 * @param byline the author and the date
 * @param front the first page
 */
@API(status = INTERNAL)
public record Briefing(
        String title,
        String subtitle,
        String byline,
        Optional<BufferedImage> logo,
        HouseStyle style,
        List<Block> front,
        List<Section> sections) {
    /** A heading of the contents, and what stands under it. */
    public record Section(String title, List<Block> blocks, boolean appendix) {}

    /** The sections' titles, numbered: "1. Track record", "Appendix A. Estimates". */
    public List<String> headings() {
        List<String> headings = new ArrayList<>();
        int appendices = 0;
        for (Section section : sections) {
            headings.add((section.appendix
                            ? "Appendix " + (char) ('A' + appendices++ % 26)
                            : Integer.toString(headings.size() - appendices + 1))
                    + ". " + section.title);
        }
        return headings;
    }
}
