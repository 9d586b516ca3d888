package splinterview.explain.cuts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import splinterview.explain.Phrase;
import splinterview.explain.figure.Ink;
import splinterview.interpolation.audit.Status;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** What there is to say about a column of interpolants. Cuts count from 1 in the words. */
public final class ColumnWords {
    /** Colours every variable as shared, which those of an interpolant are. */
    public static final Locality ALL_SHARED = new Locality(Set.of(), Set.of());

    static final int LONGEST_INVARIANT = 70;

    private static final int ATOMS_OF_A_DRIFT = 3;

    /** A few words on one interpolant, in a colour that says whether they are good news. */
    public record Tag(String text, Ink ink, String explanation) {}

    private ColumnWords() {}

    /** A formula that is equivalent to the answer's does not repeat the answer's tags. */
    public static List<Tag> tags(CutColumn column, int cut) {
        List<Tag> tags = new ArrayList<>();
        column.audit()
                .map(audit -> audit.cuts().get(cut))
                .ifPresent(report -> tags.add(
                        switch (report.status()) {
                            case HOLDS -> new Tag("✓ valid", Ink.GOOD, "It is an interpolant of this cut’s pair.");
                            case UNDECIDED -> new Tag("? not decided", Ink.THIN, report.summary());
                            case FAILS -> new Tag("✗ no interpolant", Ink.BAD, report.summary());
                        }));
        if (cut < column.strengths().size()) {
            RelativeStrength strength = column.strengths().get(cut);
            tags.add(new Tag(strength.word(), Ink.MUTED, "Compared with the answer in the first column"));
            if (strength == RelativeStrength.EQUIVALENT) {
                return tags;
            }
        }
        if (column.closing().filter(closing -> closing.cut() == cut).isPresent()) {
            tags.add(new Tag(
                    "closes the loop", Ink.GOOD, "Without versions, it allows no state that the earlier cuts do not."));
        }
        int first = column.comparison().sameAs().get(cut);
        if (first < cut) {
            tags.add(new Tag("as cut " + (first + 1), Ink.MUTED, "The same formula, but for the versions"));
        }
        column.moving().stream()
                .filter(drift -> Collections.binarySearch(drift.cuts(), cut) > 0)
                .findFirst()
                .ifPresent(drift -> tags.add(new Tag(
                        "drifts",
                        Ink.THIN,
                        "The bound on " + Printer.READABLE.capped(60).string(drift.term()) + " has moved again.")));
        List<Formula> facts = column.guideFacts(cut);
        if (!facts.isEmpty()) {
            tags.add(new Tag(
                    "from the guide", Ink.INTERPOLANT, "The guide found " + Phrase.readable(Formula.and(facts)) + "."));
        }
        return tags;
    }

    /** Why another solver's formula at a cut is wrong, or does not follow from the one before. */
    public static List<String> faults(CutColumn column, int cut) {
        List<String> faults = new ArrayList<>();
        column.audit().ifPresent(audit -> {
            if (audit.cuts().get(cut).status() != Status.HOLDS) {
                faults.add(audit.cuts().get(cut).summary());
            }
            // The step into the root has no cut of its own, so it is reported at the last one.
            IntStream.rangeClosed(cut, cut == audit.cuts().size() - 1 ? cut + 1 : cut)
                    .filter(part -> audit.steps().get(part).status() != Status.HOLDS)
                    .forEach(part -> faults.add(audit.stepSummary(part)));
        });
        return faults;
    }

    /** Whether the interpolants generalise; empty if they show neither a drift nor a closed loop. */
    public static Optional<MathText> summary(CutColumn column) {
        if (column.drifts()) {
            List<MathText> atoms = column.moving().get(0).atoms().stream()
                    .limit(ATOMS_OF_A_DRIFT)
                    .map(atom -> Phrase.readable(atom).capped(60))
                    .toList();
            return Optional.of(Phrase.of(
                    "The interpolants drift: {}, … A constant moves from turn to turn, and no cut closes the loop.",
                    Phrase.list(atoms, ", ", ATOMS_OF_A_DRIFT)));
        }
        return column.closing()
                .map(closing -> Phrase.of(
                        "Cut {} closes the loop: {} allows no state that the cuts before it do not.",
                        closing.cut() + 1,
                        Phrase.readable(column.comparison().stripped().get(closing.cut()))
                                .capped(LONGEST_INVARIANT)));
    }
}
