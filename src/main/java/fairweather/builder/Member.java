package fairweather.builder;

import fairweather.diagnostics.Wording;
import java.util.Optional;
import java.util.stream.Stream;

/** A series in a proposed VAR. */
record Member(SeriesProfile profile, Transformation transformation) {
    String name() {
        return profile.name;
    }

    boolean is(Role role) {
        return profile.role.equals(Optional.of(role));
    }

    /** Its label in the data, or else its role; empty if neither says more than its name. */
    String description() {
        return (profile.label.equalsIgnoreCase(name())
                        ? profile.role
                                .map(Role::description)
                                .filter(role -> !role.equals(name()))
                                .orElse("")
                        : profile.label)
                .replaceAll("\\s+", " ")
                .strip();
    }

    /** What a chart calls it. Units follow a comma in most agencies' labels, and are dropped from a long one. */
    String title() {
        return Stream.of(description(), description().replaceFirst(", .*", ""))
                .filter(text -> !text.isEmpty() && text.length() <= 50)
                .findFirst()
                .map(Wording::capitalised)
                .orElse(name());
    }
}
