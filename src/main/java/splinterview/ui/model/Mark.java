package splinterview.ui.model;

import splinterview.logic.Model;

/** A point to mark in the geometry, such as a counter-model, with a few words that say what it is. */
public record Mark(Model model, String caption) {}
