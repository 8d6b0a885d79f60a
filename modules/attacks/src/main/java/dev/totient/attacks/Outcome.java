package dev.totient.attacks;

import dev.totient.worksheet.Worksheet;

/**
 * What happened in a lesson.
 *
 * @param broken whether the attack on the weak set-up got the victim's secret or a forgery
 * @param guardHeld whether the same attack failed against the guard. Where it failed by running out
 *     of budget, this says no more than that.
 * @param worksheet the lesson, with the JSON fields {@code attack}, {@code broken} and {@code
 *     guardHeld}
 */
public record Outcome(boolean broken, boolean guardHeld, Worksheet worksheet) {}
