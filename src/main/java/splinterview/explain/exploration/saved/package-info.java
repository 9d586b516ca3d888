/** Explorations in files: the versioned format, and the check that a saved run is still the same run. */
package splinterview.explain.exploration.saved;
