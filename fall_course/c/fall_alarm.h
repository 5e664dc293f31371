/* A whole fall alarm: the detector, its follow-up, a countdown, and a watch on the sensor.
 * From fall_course, a teaching library (Apache-2.0). Not a medical device.
 *
 *     static fall_alarm_t a;
 *     fall_alarm_init(&a, FALL_ALARM_COUNTDOWN_MS);
 *     // FALL_DETECTOR_RATE_HZ times a second:
 *     events = fall_alarm_push(&a, now_ms, x_mg, y_mg, z_mg);
 *     // A few times a second, even when no samples come:
 *     events = fall_alarm_tick(&a, now_ms);
 *     if (button_is_down) fall_alarm_cancel(&a);
 *     show(fall_alarm_state(&a));
 *
 * It touches no hardware. now_ms is any steady clock in milliseconds, and may wrap round.
 */
#ifndef FALL_ALARM_H
#define FALL_ALARM_H

#include "fall_detector.h"

#ifdef __cplusplus
extern "C" {
#endif

#define FALL_ALARM_COUNTDOWN_MS 30000 /* long enough for the follow-up to finish first */

/* In order of urgency. A countdown or a call goes on when the samples stop. */
typedef enum {
    FALL_ALARM_WATCHING,
    FALL_ALARM_BLIND,     /* no samples yet, none for 0.6 s, or one value over and over */
    FALL_ALARM_COUNTDOWN, /* until it runs out, is cancelled, or the wearer gets up */
    FALL_ALARM_CALLING    /* until it is cancelled */
} fall_alarm_state_t;

/* What happened during a call, as bits to test with &. Each fall gets one outcome, from a later
 * call. So an outcome that comes together with a fall belongs to the fall before. */
typedef uint8_t fall_events_t;
#define FALL_EVENT_FALL 1
#define FALL_EVENT_STAYED_DOWN 2
#define FALL_EVENT_GOT_UP 4
#define FALL_EVENT_UNKNOWN 8
#define FALL_EVENT_CALL 16 /* the countdown ran out */

/* All the state. The fields are private. */
typedef struct {
    fall_detector_t detector;
    uint32_t countdown_ms, deadline_ms, sample_ms, impact_ms;
    int16_t last_mg[3];
    uint16_t n_repeats; /* of last_mg */
    uint8_t n_lively;   /* samples between the last run of repeats and this one */
    uint8_t state;      /* never FALL_ALARM_BLIND: that is worked out when asked */
    bool has_samples, owes_outcome;
} fall_alarm_t;

/* countdown_ms runs from the moment that a fall is reported, and must be under 24 days. */
void fall_alarm_init(fall_alarm_t *a, uint32_t countdown_ms);

/* Takes one sample, as fall_detector_push does, and does the work of fall_alarm_tick. */
fall_events_t fall_alarm_push(fall_alarm_t *a, uint32_t now_ms, int16_t x_mg, int16_t y_mg,
                              int16_t z_mg);

/* Lets time pass: ends the countdown, and notices that the samples have stopped. */
fall_events_t fall_alarm_tick(fall_alarm_t *a, uint32_t now_ms);

/* For a caller that knows that samples were lost. Like a silence of 0.6 s, it has the last 2.4 s
 * judged, since a fall may be what broke the sensor, and starts the detector afresh. */
fall_events_t fall_alarm_interrupt(fall_alarm_t *a, uint32_t now_ms);

/* The button: stops a countdown or a call. False if there was neither. */
bool fall_alarm_cancel(fall_alarm_t *a);

/* The detector inside, for fall_detector_set_threshold and fall_detector_score. */
fall_detector_t *fall_alarm_detector(fall_alarm_t *a);

fall_alarm_state_t fall_alarm_state(const fall_alarm_t *a);

/* Also answers during a countdown or a call. */
bool fall_alarm_is_blind(const fall_alarm_t *a);

/* What is left of the countdown; 0 if none is running. */
uint32_t fall_alarm_remaining_ms(const fall_alarm_t *a, uint32_t now_ms);

/* What the clock read at the impact of the latest fall. */
uint32_t fall_alarm_impact_ms(const fall_alarm_t *a);

#ifdef __cplusplus
}
#endif

#endif
