/* A fall detector for an accelerometer worn any way round. fall_detector.c says at which site.
 * From fall_course, a teaching library (Apache-2.0). Not a medical device.
 *
 *     static fall_detector_t detector;
 *     fall_detector_init(&detector);
 *     // FALL_DETECTOR_RATE_HZ times a second:
 *     if (fall_detector_push(&detector, x_mg, y_mg, z_mg)) raise_the_alarm();
 *
 * Samples are in milli-g with gravity: at rest, the vector is 1000 long. If the sensor runs
 * faster, push the mean of its samples since the last push. After losing more than 0.6 s of
 * samples, call fall_detector_restart.
 */
#ifndef FALL_DETECTOR_H
#define FALL_DETECTOR_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define FALL_DETECTOR_RATE_HZ @RATE_HZ@
#define FALL_DETECTOR_DELAY_SAMPLES @AFTER@ /* from the impact to the push that returns true */
#define FALL_DETECTOR_FOLLOW_UP_S @FOLLOW_UP_S@   /* from that push to its outcome, at the most */
#define FALL_DETECTOR_NO_SCORE (-2147483647 - 1)

/* What came of a fall. Only FALL_GOT_UP is a reason not to call for help. */
typedef enum { FALL_NO_OUTCOME, FALL_STAYED_DOWN, FALL_GOT_UP, FALL_UNKNOWN } fall_outcome_t;

/* All the state. The fields are private. */
typedef struct {
    int16_t ring[@WINDOW@][3]; /* the latest samples */
    int32_t threshold, score;
    int16_t upright[3];   /* the posture before the fall that is being followed up */
    uint16_t to_follow;   /* samples left of the follow-up; 0 if there is none */
    bool is_doubted;      /* whether that posture was upright */
    uint8_t up_s, busy_s;
    uint8_t outcome;
    uint8_t oldest;       /* the slot that the next sample replaces */
    uint8_t n_seen;       /* stops counting after the first few, so it cannot wrap */
    uint8_t wait;         /* pushes to let pass, after the start or after an alarm */
} fall_detector_t;

/* Call it first. Sets the threshold that the detector was exported with. */
void fall_detector_init(fall_detector_t *d);

/* Forgets the samples so far, and keeps the threshold. */
void fall_detector_restart(fall_detector_t *d);

/* Takes one sample. True once for each fall. */
bool fall_detector_push(fall_detector_t *d, int16_t x_mg, int16_t y_mg, int16_t z_mg);

/* What the last push decided about the latest fall before it; nearly always FALL_NO_OUTCOME.
 * A second fall ends the first one's follow-up as FALL_UNKNOWN. Deciding takes samples, so run
 * the countdown on a clock: a fall whose samples stop gets no outcome, and needs help. */
fall_outcome_t fall_detector_outcome(const fall_detector_t *d);

/* The score of the latest peak that the model judged, or FALL_DETECTOR_NO_SCORE before the first.
 * The higher, the more like a fall. fall_detector.c says how it gives a probability. */
int32_t fall_detector_score(const fall_detector_t *d);

/* A peak is a fall if its score is at least the threshold. It can be set at any time. */
void fall_detector_set_threshold(fall_detector_t *d, int32_t threshold);

/* The threshold for a sensitivity of 1 to 99 %, as in Python: a higher one misses fewer falls and
 * raises more false alarms. It is a setting, and not the share of falls that will be found. */
int32_t fall_detector_threshold_for(int sensitivity_percent);

/* For the end of a recording: judges its last 2.4 s, and restarts. Returns 0, or the number
 * of further pushes after which fall_detector_push would have reported the fall. The outcome of
 * that fall, and of one that was still being followed up, is unknown. */
int fall_detector_finish(fall_detector_t *d);

#ifdef __cplusplus
}
#endif

#endif
