package fairweather.builder;

import fairweather.diagnostics.Wording;
import fairweather.language.Expr;
import fairweather.series.Role;

/** A series in a proposed VAR. */
record Member(SeriesProfile profile, Transformation transformation) {
    private static final int LONGEST_TITLE = 50;

    String name() {
        return profile.name;
    }

    boolean is(Role role) {
        return profile.role() == role;
    }

    Expr item() {
        return profile.item(transformation);
    }

    /** Its label in the data, or else its role; empty if neither says more than its name. */
    String description() {
        if (!profile.label.equalsIgnoreCase(name())) {
            return profile.label.replaceAll("\\s+", " ").strip();
        }
        return is(Role.OTHER)
                        || !profile.meaning.sure()
                        || profile.role().description().equals(name())
                ? ""
                : profile.role().description();
    }

    /** What a chart calls it. Units follow a comma in most agencies' labels, and a long path of headings says less than its role. */
    String title() {
        String description = description();
        if (description.length() > LONGEST_TITLE) {
            description = is(Role.OTHER) || !profile.meaning.sure()
                    ? description.replaceFirst(", .*", "")
                    : profile.role().description();
        }
        return description.isEmpty() || description.length() > LONGEST_TITLE
                ? name()
                : Wording.capitalised(description);
    }
}
