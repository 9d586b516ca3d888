package splinterview.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.DualAnnotation;
import splinterview.interpolation.Labelling;
import splinterview.interpolation.SoundAnnotation;
import splinterview.interpolation.SoundAnnotation.Tightening;
import splinterview.interpolation.audit.Craig;
import splinterview.interpolation.audit.Report;
import splinterview.interpolation.audit.UnsoundLemma;
import splinterview.interpolation.audit.UnsoundStep;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.interpolation.projection.Projection;
import splinterview.interpolation.resolution.ResolutionAnnotation;
import splinterview.interpolation.resolution.ResolutionAnnotation.LemmaSystem;
import splinterview.interpolation.simplify.CeilingElimination;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variables;
import splinterview.proof.Conjunction;
import splinterview.proof.Hypothesis;
import splinterview.proof.InvalidProof;
import splinterview.solver.Satisfiability;
import splinterview.syntax.SmtPrinter;

/** Computes and simplifies the interpolant that one system gives for one run. */
final class Interpolator {
    /** The work that {@code simplest} allows each projection. */
    private static final long PROJECTION_TICKS = 1_000_000;

    private static final long TICKS_FOR_EQUIVALENCE = 200_000;

    /** What a system makes of a run. */
    record Reading(
            InterpolationSystem system,
            Optional<Annotation> annotation,
            Optional<ResolutionAnnotation> resolution,
            Answer answer) {
        boolean isElimination() {
            return answer instanceof Answer.Interpolant && annotation.isEmpty() && resolution.isEmpty();
        }
    }

    private record Candidate(Reading reading, long size) {}

    private final Run run;
    private final SolverSettings settings;
    private final Budget budget;
    private final Optional<Annotation> annotation;
    private final Optional<ResolutionAnnotation> resolution;

    Interpolator(Run run, SolverSettings settings, Budget budget) {
        this.run = run;
        this.settings = settings;
        this.budget = budget;
        Optional<LemmaSystem> system = rules(settings);
        Optional<Conjunction> conjunction = run.outcome() instanceof Outcome.Refuted refuted
                ? Optional.of(refuted.conjunction())
                : run.steps().isEmpty() ? Optional.empty() : Conjunction.of(run.problem());
        this.annotation = system.flatMap(rules -> conjunction.map(given -> rules.annotate(given, Hypothesis::side)));
        Labelling labelling = settings.system() == InterpolationSystem.DUAL
                ? settings.labelling().mirrored()
                : settings.labelling();
        this.resolution = run.outcome() instanceof Outcome.Resolved resolved
                ? system.map(rules -> new ResolutionAnnotation(resolved.proof(), labelling, rules))
                : Optional.empty();
    }

    private static Optional<LemmaSystem> rules(SolverSettings settings) {
        return switch (settings.system()) {
            case GUARDED ->
                Optional.of((given, sides) ->
                        new SoundAnnotation(given.locality(), sides, Tightening.HAND_OVER, settings.slack()));
            case ROUNDING ->
                Optional.of((given, sides) ->
                        new SoundAnnotation(given.locality(), sides, Tightening.ROUND, settings.slack()));
            case DUAL -> Optional.of((given, sides) -> new DualAnnotation(given.locality(), sides, settings.slack()));
            case PAPER -> Optional.of(PaperAnnotation::new);
            case STRONGEST, WEAKEST, SIMPLEST -> Optional.empty();
        };
    }

    /** For a run that has been interpolated before, without simplifying its interpolant again. */
    Reading repeating(Answer known) {
        return answered(() -> {
            if (known instanceof Answer.Interpolant found
                    && rules(settings).isPresent()
                    && !raw().equals(found.raw())) {
                throw new InvalidProof("a proof that is built again gives another interpolant");
            }
            return known;
        });
    }

    /** For a run that confirms a formula. Annotations that lead to another formula are left out. */
    Reading confirming(Formula formula) {
        if (run.outcome() instanceof Outcome.Consistent) {
            throw new InvalidProof("the guide's formula does not follow from its part");
        }
        Answer answer = new Answer.Interpolant(formula, formula);
        return rules(settings).isPresent() && gives(formula)
                ? new Reading(settings.system(), annotation, resolution, answer)
                : new Reading(settings.system(), Optional.empty(), Optional.empty(), answer);
    }

    private boolean gives(Formula formula) {
        try {
            return Satisfiability.implies(
                    Formula.TRUE, Formula.iff(raw(), formula), budget.part(TICKS_FOR_EQUIVALENCE));
        } catch (LimitReached limit) {
            return false;
        }
    }

    Reading reading() {
        if (run.outcome() instanceof Outcome.Consistent consistent) {
            return answered(() -> new Answer.Satisfiable(consistent.model()));
        }
        if (run.outcome() instanceof Outcome.Stopped stopped) {
            return answered(() -> new Answer.Unknown(stopped.reason()));
        }
        return switch (settings.system()) {
            case GUARDED, ROUNDING, DUAL -> answered(() -> finished(raw()));
            case PAPER -> answered(() -> audited(raw()));
            case STRONGEST, WEAKEST -> projected(run.problem());
            case SIMPLEST -> simplest();
        };
    }

    private Reading answered(Supplier<Answer> work) {
        Answer answer;
        try {
            answer = DeepStack.call(work);
        } catch (LimitReached limit) {
            answer = new Answer.Unknown(limit.reason());
        }
        return new Reading(settings.system(), annotation, resolution, answer);
    }

    private Formula raw() {
        return run.outcome() instanceof Outcome.Resolved resolved
                ? resolution.orElseThrow().interpolant(resolved.proof().root(), budget)
                : annotation.orElseThrow().interpolant(((Outcome.Refuted) run.outcome()).proof(), budget);
    }

    private Answer finished(Formula raw) {
        Formula simple = Simplifier.simplify(raw, budget);
        if (!Variables.of(simple).stream().allMatch(run.locality()::isShared)) {
            throw new InvalidProof("the interpolant has a variable that is not shared");
        }
        return new Answer.Interpolant(settings.strides() ? CeilingElimination.of(simple, budget) : simple, raw);
    }

    /** The paper's result stays as its rules write it, and counts only if the audit confirms it. */
    private Answer audited(Formula candidate) {
        Report report = Craig.check(run.problem(), candidate, budget);
        return switch (report.status()) {
            case HOLDS ->
                new Answer.Interpolant(
                        settings.strides() ? CeilingElimination.of(candidate, budget) : candidate, candidate);
            case UNDECIDED -> new Answer.Unknown("the paper's result could not be checked: " + report.summary());
            case FAILS -> new Answer.Unsound(candidate, blame() + report.summary());
        };
    }

    private String blame() {
        return run.outcome() instanceof Outcome.Refuted refuted
                ? UnsoundStep.find(
                                refuted.conjunction(),
                                (PaperAnnotation) annotation.orElseThrow(),
                                refuted.proof(),
                                budget)
                        .map(blame -> blame.message(run.steps()) + "; ")
                        .orElse("")
                : resolution
                        .flatMap(lemmas -> UnsoundLemma.find(lemmas, budget))
                        .map(blame -> blame.message() + "; ")
                        .orElse("");
    }

    private Reading projected(Problem pair) {
        Side side = settings.system() == InterpolationSystem.STRONGEST ? Side.A : Side.B;
        return answered(() -> {
            Formula shadow = Projection.exists(pair.locality().local(side), pair.formula(side), budget);
            return finished(side == Side.A ? shadow : Formula.not(shadow));
        });
    }

    private Reading simplest() {
        List<Reading> readings = new ArrayList<>();
        List<Labelling> labellings =
                run.outcome() instanceof Outcome.Resolved ? List.of(Labelling.values()) : List.of(settings.labelling());
        List<Candidate> candidates = new ArrayList<>();
        for (InterpolationSystem system :
                List.of(InterpolationSystem.GUARDED, InterpolationSystem.DUAL, InterpolationSystem.ROUNDING)) {
            for (Labelling labelling : labellings) {
                readings.add(
                        new Interpolator(run, settings.withSystem(system).withLabelling(labelling), budget).reading());
                measured(readings.get(readings.size() - 1)).ifPresent(candidates::add);
            }
        }
        Problem core = run.core();
        for (InterpolationSystem system : List.of(InterpolationSystem.STRONGEST, InterpolationSystem.WEAKEST)) {
            Answer shadow = new Interpolator(run, settings.withSystem(system), budget.part(PROJECTION_TICKS))
                    .projected(core)
                    .answer();
            measured(answered(() -> shadow)).ifPresent(candidates::add);
        }
        return candidates.stream()
                .min(Comparator.comparingLong(Candidate::size))
                .map(Candidate::reading)
                .orElse(readings.get(0));
    }

    private Optional<Candidate> measured(Reading reading) {
        try {
            return reading.answer() instanceof Answer.Interpolant interpolant
                    ? Optional.of(new Candidate(
                            reading, DeepStack.call(() -> SmtPrinter.size(interpolant.formula(), budget))))
                    : Optional.empty();
        } catch (LimitReached limit) {
            return Optional.of(new Candidate(reading, Long.MAX_VALUE));
        }
    }
}
