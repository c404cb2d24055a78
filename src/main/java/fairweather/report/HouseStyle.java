package fairweather.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The look of every chart and briefing.
 *
 * @param colours such as {@code #0b5394}, in the order of use; the usual palette follows them
 * @param typeface a family's name; empty for Roboto
 */
@API(status = INTERNAL)
public record HouseStyle(List<String> colours, String typeface, boolean greyscale) {
    public static final HouseStyle USUAL = new HouseStyle(List.of(), "", false);

    public HouseStyle {
        colours.stream()
                .filter(colour -> !colour.matches("#\\p{XDigit}{6}"))
                .findFirst()
                .ifPresent(colour -> {
                    throw new BadInputException(Wording.quote(colour) + " is not a colour; write it like #0b5394");
                });
        colours = List.copyOf(colours);
    }

    public HouseStyle withColours(List<String> others) {
        return new HouseStyle(others, typeface, greyscale);
    }

    public HouseStyle withTypeface(String other) {
        return new HouseStyle(colours, other, greyscale);
    }

    public HouseStyle withGreyscale(boolean grey) {
        return new HouseStyle(colours, typeface, grey);
    }

    /** For a file that names its typeface rather than holding it. Few offices have Roboto. */
    public String officeTypeface() {
        return typeface.isEmpty() ? "Arial" : typeface;
    }
}
