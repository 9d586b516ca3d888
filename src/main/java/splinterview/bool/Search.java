package splinterview.bool;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Model;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Clauses;
import splinterview.proof.resolution.Resolution;
import splinterview.search.Procedure;

/** One run of the conflict-learning loop. */
final class Search {
    private static final int CONFLICTS_PER_RESTART = 64;
    private static final int FIRST_LEARNT_LIMIT = 2000;
    private static final int LEARNT_LIMIT_GROWTH = 200;

    private final Clauses clauses;
    private final Procedure procedure;
    private final Budget budget;
    private final Atoms atoms = new Atoms();
    private final List<Disjunction> given = new ArrayList<>();
    private final Lemmas lemmas;
    private final Trail trail;
    private final Decisions decisions;
    private final Watches watches;
    private final Arithmetic arithmetic;
    private final Analysis analysis;
    private int restarts;
    private long conflictsUntilRestart = CONFLICTS_PER_RESTART;
    private int learntLimit = FIRST_LEARNT_LIMIT;
    /** A clause that is false at level 0. */
    private @Nullable Disjunction refuted;

    /** With logging, a run that finds no model has a {@link #proof}. */
    Search(Clauses clauses, Procedure procedure, boolean logging, Budget budget) {
        this.clauses = clauses;
        this.procedure = procedure;
        this.budget = budget;
        for (Clause.Input input : clauses.inputs()) {
            budget.tick();
            given.add(new Disjunction(atoms.numbers(input.literals()), new Origin.Given(input)));
        }
        lemmas = new Lemmas(clauses, atoms);
        trail = new Trail(atoms.size());
        decisions = new Decisions(atoms.size());
        watches = new Watches(atoms.size(), trail);
        arithmetic = new Arithmetic(atoms, given, trail);
        analysis = new Analysis(atoms.size(), trail, decisions, logging);
    }

    /** A model of the clauses, if they have one. */
    Optional<Model> run() {
        given.forEach(this::add);
        while (refuted == null) {
            Disjunction conflict = propagate();
            if (conflict == null && !decide()) {
                Integrality integrality = new Integrality(atoms, trail, lemmas);
                conflict = integrality.check(given, arithmetic, procedure, budget);
                if (conflict == null) {
                    return Optional.of(integrality.model());
                }
                keep(conflict);
            }
            if (conflict != null) {
                resolve(conflict);
            }
        }
        return Optional.empty();
    }

    Resolution proof() {
        Clause root = new ProofBuilder(atoms, trail, lemmas, budget).refute(Objects.requireNonNull(refuted));
        return new Resolution(clauses, root);
    }

    /** Adds a clause before anything has been propagated. */
    private void add(Disjunction clause) {
        if (clause.literals.length > 1) {
            watches.add(clause);
        } else if (clause.literals.length == 0 || trail.isFalse(clause.literals[0])) {
            refuted = clause;
        } else if (trail.isOpen(clause.literals[0])) {
            trail.propagate(clause.literals[0], clause);
        }
    }

    private @Nullable Disjunction propagate() {
        do {
            Disjunction conflict = watches.propagate(budget);
            if (conflict != null) {
                return conflict;
            }
            arithmetic.propagate(budget);
        } while (!watches.isDone());
        return arithmetic.check(budget);
    }

    /** False if every atom has a value. */
    private boolean decide() {
        if (conflictsUntilRestart <= 0) {
            conflictsUntilRestart = CONFLICTS_PER_RESTART * luby(++restarts + 1);
            backtrack(0);
            return true;
        }
        int literal = decisions.next(trail);
        if (literal >= 0) {
            trail.decide(arithmetic.convenient(literal));
        }
        return literal >= 0;
    }

    /** 1, 1, 2, 1, 1, 2, 4, … for an index from 1. */
    private static long luby(int index) {
        int power = Integer.highestOneBit(index);
        return index == 2 * power - 1 ? power : luby(index - power + 1);
    }

    private void resolve(Disjunction conflict) {
        int level = 0;
        for (int literal : conflict.literals) {
            level = Math.max(level, trail.level(literal));
        }
        backtrack(level);
        if (level == 0) {
            refuted = conflict;
            return;
        }
        Disjunction learnt = analysis.learn(conflict);
        budget.tick(1 + learnt.literals.length / 8);
        backtrack(learnt.literals.length == 1 ? 0 : trail.level(learnt.literals[1]));
        if (learnt.literals.length > 1) {
            watches.learn(learnt);
        }
        trail.propagate(learnt.literals[0], learnt);
        conflictsUntilRestart--;
        if (watches.learntCount() > learntLimit) {
            watches.forget();
            learntLimit += LEARNT_LIMIT_GROWTH;
        }
    }

    /** An integer lemma is dear, so it is kept for good, unless the clause learnt from it will say as much. */
    private void keep(Disjunction lemma) {
        Analysis.raiseLatest(lemma.literals, 0, trail);
        Analysis.raiseLatest(lemma.literals, 1, trail);
        if (lemma.literals.length > 1 && trail.level(lemma.literals[1]) == trail.level(lemma.literals[0])) {
            watches.add(lemma);
        }
    }

    private void backtrack(int level) {
        if (level < trail.level()) {
            trail.backtrack(level, decisions);
            watches.rewind();
            arithmetic.rewind();
        }
    }
}
