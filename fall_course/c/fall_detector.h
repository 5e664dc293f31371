/* A fall detector for an accelerometer at the waist or in a trouser pocket, any way round.
 * From fall_course, a teaching library (Apache-2.0). Not a medical device.
 *
 *     static fall_detector_t detector;
 *     fall_detector_init(&detector);
 *     // FALL_DETECTOR_RATE_HZ times a second:
 *     if (fall_detector_push(&detector, x_mg, y_mg, z_mg)) raise_the_alarm();
 *
 * Samples are in milli-g with gravity: at rest, the vector is 1000 long. If the sensor runs
 * faster, push the mean of its samples since the last push. After losing more than 0.6 s of
 * samples, call fall_detector_init again.
 */
#ifndef FALL_DETECTOR_H
#define FALL_DETECTOR_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define FALL_DETECTOR_RATE_HZ 25
#define FALL_DETECTOR_DELAY_SAMPLES 60 /* from the impact to the push that returns true */

/* All the state. The fields are private. */
typedef struct {
    int16_t ring[128][3]; /* the last 5.12 s */
    uint8_t oldest;       /* the slot that the next sample replaces */
    uint8_t n_seen;       /* stops counting after the first few, so it cannot wrap */
    uint8_t wait;         /* pushes to let pass, after the start or after an alarm */
} fall_detector_t;

void fall_detector_init(fall_detector_t *d);

/* Takes one sample. True once for each fall. */
bool fall_detector_push(fall_detector_t *d, int16_t x_mg, int16_t y_mg, int16_t z_mg);

/* For the end of a recording: judges its last 2.4 s, and starts afresh. Returns 0, or the number
 * of further pushes after which fall_detector_push would have reported the fall. */
int fall_detector_finish(fall_detector_t *d);

#ifdef __cplusplus
}
#endif

#endif
