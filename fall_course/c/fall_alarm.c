/* The alarm around the detector. From fall_course (Apache-2.0); fall_alarm.h says how to use it. */
#include "fall_alarm.h"

#define STEP_MS (1000 / FALL_DETECTOR_RATE_HZ)
#define SILENCE_MS (@MAX_BRIDGE_US@ / 1000)

/* A noisy sensor that starts to repeat itself has stuck. A coarse one repeats whenever it rests,
 * so it is given a minute. All are counts of samples. */
#define MIN_REPEATS @MIN_REPEATS@
#define LIVELY @LIVELY@
#define STUCK_IF_LIVELY @STUCK_IF_LIVELY@
#define STUCK @STUCK@

/* Right even when the clock has wrapped round between the two. */
static bool has_reached(uint32_t now_ms, uint32_t then_ms) {
    return now_ms - then_ms < UINT32_C(0x80000000);
}

static void count_repeats(fall_alarm_t *a, int16_t x_mg, int16_t y_mg, int16_t z_mg) {
    if (x_mg == a->last_mg[0] && y_mg == a->last_mg[1] && z_mg == a->last_mg[2]) {
        if (a->n_repeats < STUCK) a->n_repeats++;
        return;
    }
    if (a->n_repeats >= MIN_REPEATS) a->n_lively = 0;
    if (a->n_lively < LIVELY) a->n_lively++;
    a->n_repeats = 0;
    a->last_mg[0] = x_mg;
    a->last_mg[1] = y_mg;
    a->last_mg[2] = z_mg;
}

static fall_events_t report_outcome(fall_alarm_t *a, fall_events_t outcome) {
    if (!a->owes_outcome) return 0;
    a->owes_outcome = false;
    return outcome;
}

/* A countdown that is running goes on: a second fall must not delay help. */
static fall_events_t report_fall(fall_alarm_t *a, uint32_t now_ms, int n_samples_since) {
    a->impact_ms = a->sample_ms - (uint32_t)(n_samples_since * STEP_MS);
    a->owes_outcome = true;
    if (a->state == FALL_ALARM_WATCHING) {
        a->state = FALL_ALARM_COUNTDOWN;
        a->deadline_ms = now_ms + a->countdown_ms;
    }
    return FALL_EVENT_FALL;
}

static fall_events_t outcome_event(fall_outcome_t outcome) {
    if (outcome == FALL_GOT_UP) return FALL_EVENT_GOT_UP;
    return outcome == FALL_STAYED_DOWN ? FALL_EVENT_STAYED_DOWN : FALL_EVENT_UNKNOWN;
}

void fall_alarm_init(fall_alarm_t *a, uint32_t countdown_ms) {
    fall_detector_init(&a->detector);
    a->countdown_ms = countdown_ms;
    a->deadline_ms = a->sample_ms = a->impact_ms = 0;
    a->last_mg[0] = a->last_mg[1] = a->last_mg[2] = 0;
    a->n_repeats = a->n_lively = 0;
    a->state = FALL_ALARM_WATCHING;
    a->has_samples = a->owes_outcome = false;
}

fall_events_t fall_alarm_interrupt(fall_alarm_t *a, uint32_t now_ms) {
    fall_events_t events = report_outcome(a, FALL_EVENT_UNKNOWN);
    const int n_to_come = fall_detector_finish(&a->detector);
    if (n_to_come > 0) events |= report_fall(a, now_ms, FALL_DETECTOR_DELAY_SAMPLES - n_to_come);
    a->has_samples = false;
    return events;
}

fall_events_t fall_alarm_tick(fall_alarm_t *a, uint32_t now_ms) {
    fall_events_t events = 0;
    if (!a->has_samples) {
        events = report_outcome(a, FALL_EVENT_UNKNOWN); /* of a fall that an interruption found */
    } else if (!has_reached(a->sample_ms + SILENCE_MS, now_ms)) {
        events = fall_alarm_interrupt(a, now_ms);
    }
    if (a->state == FALL_ALARM_COUNTDOWN && has_reached(now_ms, a->deadline_ms)) {
        a->state = FALL_ALARM_CALLING;
        events |= FALL_EVENT_CALL;
    }
    return events;
}

fall_events_t fall_alarm_push(fall_alarm_t *a, uint32_t now_ms, int16_t x_mg, int16_t y_mg,
                              int16_t z_mg) {
    fall_events_t events = fall_alarm_tick(a, now_ms);
    /* The fall that ended the last stretch gets its outcome before a new stretch begins. */
    if (events & FALL_EVENT_FALL) return events;
    a->has_samples = true;
    a->sample_ms = now_ms;
    count_repeats(a, x_mg, y_mg, z_mg);

    const bool fell = fall_detector_push(&a->detector, x_mg, y_mg, z_mg);
    const fall_outcome_t outcome = fall_detector_outcome(&a->detector);
    if (outcome != FALL_NO_OUTCOME) events |= report_outcome(a, outcome_event(outcome));
    if (fell) {
        events |= report_fall(a, now_ms, FALL_DETECTOR_DELAY_SAMPLES);
    } else if (outcome == FALL_GOT_UP && a->state == FALL_ALARM_COUNTDOWN) {
        a->state = FALL_ALARM_WATCHING;
    }
    return events;
}

bool fall_alarm_cancel(fall_alarm_t *a) {
    const bool was_on = a->state != FALL_ALARM_WATCHING;
    a->state = FALL_ALARM_WATCHING;
    return was_on;
}

bool fall_alarm_is_blind(const fall_alarm_t *a) {
    return !a->has_samples || a->n_repeats >= (a->n_lively >= LIVELY ? STUCK_IF_LIVELY : STUCK);
}

fall_detector_t *fall_alarm_detector(fall_alarm_t *a) { return &a->detector; }

fall_alarm_state_t fall_alarm_state(const fall_alarm_t *a) {
    if (a->state == FALL_ALARM_WATCHING && fall_alarm_is_blind(a)) return FALL_ALARM_BLIND;
    return (fall_alarm_state_t)a->state;
}

uint32_t fall_alarm_remaining_ms(const fall_alarm_t *a, uint32_t now_ms) {
    const bool is_running = a->state == FALL_ALARM_COUNTDOWN && !has_reached(now_ms, a->deadline_ms);
    return is_running ? a->deadline_ms - now_ms : 0;
}

uint32_t fall_alarm_impact_ms(const fall_alarm_t *a) { return a->impact_ms; }
