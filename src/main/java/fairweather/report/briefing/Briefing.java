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
    /** A heading, and what stands under it. Slides leave out an appendix unless the user has chosen something in it. */
    public record Section(String title, List<Block> blocks, boolean appendix, boolean onSlides) {}

    /** Whether it is long enough to need them. */
    public boolean hasContents() {
        return sections.stream()
                        .filter(section -> !section.appendix)
                        .flatMap(section -> section.blocks.stream())
                        .filter(block -> block instanceof Block.Figure || block instanceof Block.Tabulation)
                        .count()
                > Material.ROOM + 2;
    }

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
