package fairweather.builder;

import fairweather.diagnostics.Wording;
import fairweather.series.Role;
import fairweather.series.SeriesKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The questions that must be put to the user before a proposed model's events can be believed. */
final class Doubts {
    private static final int MOST_OTHERS = 3;

    private Doubts() {}

    /** They are about output and prices, since the events test those. */
    static List<Proposal.Doubt> about(List<Member> members, Catalogue catalogue, Choices choices) {
        List<Proposal.Doubt> doubts = new ArrayList<>();
        Member first = members.get(0);
        boolean isNamed =
                first.profile().role().isOutput() || first.profile().role().isRate() || first.is(Role.PRICES);
        if (!isNamed
                && !choices.roles().containsKey(first.name())
                && choices.output().isEmpty()) {
            doubts.add(noOutput(first, catalogue, choices));
        }
        Stream.concat(
                        Stream.of(first),
                        members.stream()
                                .filter(member -> member.is(Role.PRICES))
                                .limit(1))
                .distinct()
                .filter(member -> !member.profile().meaning.sure() && (isNamed || !member.equals(first)))
                .forEach(member -> doubts.add(unsure(member, catalogue, choices)));
        return doubts;
    }

    private static Proposal.Doubt noOutput(Member first, Catalogue catalogue, Choices choices) {
        String name = first.name();
        Map<String, Choices> answers = new LinkedHashMap<>();
        answers.put("Go on without", choices.withRole(name, first.profile().role()));
        answers.put(name + " is real output", choices.withRole(name, Role.OUTPUT));
        String found = first.is(Role.NOMINAL_OUTPUT)
                ? Wording.quote(name) + " is in current prices, and no series is recognised as real output"
                : "no series is recognised as real output";
        return new Proposal.Doubt(
                name,
                found + ", so the falls of " + Wording.quote(name) + " are not called a recession"
                        + (catalogue.hasUnreadSheets()
                                ? "; it may be on another sheet, which the Data screen or --sheet can choose"
                                : ""),
                answers);
    }

    private static Proposal.Doubt unsure(Member member, Catalogue catalogue, Choices choices) {
        String name = member.name();
        Meaning meaning = member.profile().meaning;
        Choices confirmed = choices.withRole(name, meaning.role());
        Map<String, Choices> answers = new LinkedHashMap<>();
        answers.put("That is right", confirmed.withKind(name, meaning.kind()));
        // The values seldom tell one chain from the other.
        meaning.otherKind().stream()
                .flatMap(kind ->
                        kind.unchanged() == 0 ? Stream.of(kind) : Stream.of(SeriesKind.CHAIN, SeriesKind.YEARCHAIN))
                .filter(kind -> kind != meaning.kind())
                .forEach(kind -> answers.put("It is " + kind.description(), confirmed.withKind(name, kind)));
        meaning.otherSeries().stream()
                .limit(MOST_OTHERS)
                .forEach(other -> answers.put(
                        "Use " + other, Choices.of(catalogue.handful(Optional.of(other)), Optional.of(other))));
        if (meaning.otherKind().isEmpty() && meaning.otherSeries().isEmpty()) {
            answers.put("It is not real output", choices.withRole(name, Role.OTHER));
        }
        return new Proposal.Doubt(
                name,
                "%s is taken as %s, but %s".formatted(Wording.quote(name), meaning.inWords(), meaning.reason()),
                answers);
    }
}
