/* From raw samples to the alarm: ring buffer -> peak -> gate -> features -> model.
 * Then the follow-up: did the wearer get up?
 *
 * Whole numbers only, so it needs no floating-point unit and no library, and gives the same
 * answers as fall_course's Python, bit for bit. The one exception is features of your own, which
 * are floats. Accelerations are in milli-g; directions are vectors of length 1000.
 */
#include "fall_detector.h"

@CONSTANTS@
#define LAST_PHASE (N_PHASES - 1)

/* --- arithmetic --- */

/* Left alone, compilers copy the helpers into every caller, which costs 500 bytes of flash, and
 * merge the steps into one function, which costs 40 bytes of stack. */
#if defined(__GNUC__)
#define NOINLINE __attribute__((noinline))
#else
#define NOINLINE
#endif

/* An AVR copies constants into its 2 KB of RAM unless told not to. That takes -std=gnu99 or
 * later, as the Arduino tools use. */
#if defined(__FLASH) && !defined(__STRICT_ANSI__)
#define IN_FLASH __flash
#else
#define IN_FLASH
#endif

#define SQUARE(x) ((int32_t)(x) * (x))

static int32_t larger(int32_t a, int32_t b) { return a > b ? a : b; }
static int32_t smaller(int32_t a, int32_t b) { return a < b ? a : b; }
static int32_t absolute(int32_t a) { return a < 0 ? -a : a; }

static NOINLINE int32_t clamp(int32_t a, int32_t low, int32_t high) {
    return smaller(larger(a, low), high);
}

/* Rounds down. Finds the root one bit at a time, like long division. */
static NOINLINE int32_t floor_sqrt(int32_t n) {
    int32_t result = 0;
    for (int32_t bit = (int32_t)1 << 30; bit != 0; bit >>= 2) {
        const int32_t trial = result + bit;
        result >>= 1;
        if (n >= trial) {
            n -= trial;
            result += bit;
        }
    }
    return result;
}

static NOINLINE int32_t dot(const int16_t *a, const int16_t *b) {
    return (int32_t)a[0] * b[0] + (int32_t)a[1] * b[1] + (int32_t)a[2] * b[2];
}

static NOINLINE int32_t squared_distance(const int16_t *a, const int16_t *b) {
    return SQUARE(a[0] - b[0]) + SQUARE(a[1] - b[1]) + SQUARE(a[2] - b[2]);
}

static int32_t length(const int16_t *a) { return floor_sqrt(dot(a, a)); }

static NOINLINE int32_t along(const int16_t *a, const int16_t *direction) {
    return dot(a, direction) / 1000;
}

static void to_direction(int16_t *a) {
    const int32_t size = length(a) + 1;
    for (int axis = 0; axis < 3; axis++) a[axis] = (int16_t)((int32_t)1000 * a[axis] / size);
}

/* --- ring buffer --- */

/* Sample i of the window: 0 is the oldest. */
static const int16_t *sample(const fall_detector_t *d, int i) {
    return d->ring[(d->oldest + i) & (WINDOW - 1)];
}

static NOINLINE void store(fall_detector_t *d, int16_t x_mg, int16_t y_mg, int16_t z_mg) {
    /* The first few samples also fill the rest of the ring, as a made-up past. */
    const int stride = d->n_seen < LOOP ? LOOP : WINDOW;
    for (int slot = d->oldest; slot < WINDOW; slot += stride) {
        d->ring[slot][0] = (int16_t)clamp(x_mg, -LIMIT_MG, LIMIT_MG);
        d->ring[slot][1] = (int16_t)clamp(y_mg, -LIMIT_MG, LIMIT_MG);
        d->ring[slot][2] = (int16_t)clamp(z_mg, -LIMIT_MG, LIMIT_MG);
    }
    if (d->n_seen < LOOP) d->n_seen++;
    d->oldest = (uint8_t)((d->oldest + 1) & (WINDOW - 1));
}

static void phase_mean(const fall_detector_t *d, int phase, int16_t *mean) {
    const int start = PHASE_EDGES[phase], stop = PHASE_EDGES[phase + 1];
    int32_t x = 0, y = 0, z = 0;
    for (int i = start; i < stop; i++) {
        const int16_t *a = sample(d, i);
        x += a[0];
        y += a[1];
        z += a[2];
    }
    mean[0] = (int16_t)(x / (stop - start));
    mean[1] = (int16_t)(y / (stop - start));
    mean[2] = (int16_t)(z / (stop - start));
}

/* --- candidates --- */

static int32_t height(const fall_detector_t *d, int i) { return dot(sample(d, i), sample(d, i)); }

/* Is the sample at PEAK hard enough, above the last half second, and not topped since? */
static NOINLINE bool is_peak(const fall_detector_t *d) {
    const int32_t peak = height(d, PEAK);
    if (peak < SQUARE(MIN_PEAK_MG)) return false;
    /* Working outwards, most samples are beaten at the first step. */
    for (int step = 1; step <= AFTER; step++) {
        if (height(d, PEAK + step) > peak) return false;
        if (step <= LOOK_BACK && height(d, PEAK - step) >= peak) return false;
    }
    return true;
}

static bool is_gravity(const int16_t *mean) {
    const int32_t size = dot(mean, mean);
    return size >= SQUARE(MIN_GRAVITY_MG) && size <= SQUARE(MAX_GRAVITY_MG);
}

/* How far a phase's samples lie from those `shift` earlier, summed over samples and axes. */
static NOINLINE int32_t change(const fall_detector_t *d, int phase, int shift) {
    int32_t sum = 0;
    for (int i = PHASE_EDGES[phase]; i < PHASE_EDGES[phase + 1]; i++) {
        const int16_t *a = sample(d, i), *b = sample(d, i - shift);
        sum += absolute(a[0] - b[0]) + absolute(a[1] - b[1]) + absolute(a[2] - b[2]);
    }
    return sum;
}

/* The mean change from sample to sample. */
static int32_t movement(const fall_detector_t *d, int phase) {
    return change(d, phase, 1) / (PHASE_EDGES[phase + 1] - PHASE_EDGES[phase]);
}

/* After a fall the wearer has turned, or is calm. Someone who walks on is neither. */
static NOINLINE bool passes_gate(const fall_detector_t *d) {
    int16_t before[3], after[3];
    int32_t turn = 0, calmest = WILD_MG;
    phase_mean(d, 0, before);
    for (int phase = LAST_PHASE - 1; phase <= LAST_PHASE; phase++) {
        phase_mean(d, phase, after);
        turn = larger(turn, squared_distance(after, before));
        calmest = smaller(calmest, movement(d, phase));
    }
    return is_gravity(before) && is_gravity(after) &&
           calmest < (turn > SQUARE(TURNED_MG) ? WILD_MG : CALM_MG);
}

/* --- features --- */

@FEATURES@

/* --- model --- */
/* For the @SITE@. @MEANING@ */
#define DEFAULT_THRESHOLD (@THRESHOLD@) /* for a sensitivity of @SENSITIVITY@ */

@MODEL@
/* --- end of model --- */

/* --- follow-up --- */

/* Does the magnitude swing about its own mean, as in walking? */
static NOINLINE bool is_stepping(const fall_detector_t *d, int phase) {
    const int start = PHASE_EDGES[phase], stop = PHASE_EDGES[phase + 1];
    int32_t mean = 0, swing = 0;
    for (int i = start; i < stop; i++) mean += length(sample(d, i));
    mean /= stop - start;
    for (int i = start; i < stop; i++) swing += absolute(length(sample(d, i)) - mean);
    return swing >= STEPPING_MG * (stop - start);
}

/* Is the last second much like the one that ended a stride earlier? */
static bool has_rhythm(const fall_detector_t *d) {
    int32_t least = INT32_MAX, sum = 0;
    for (int shift = MIN_STRIDE; shift <= MAX_STRIDE; shift++) {
        const int32_t difference = change(d, LAST_PHASE, shift);
        least = smaller(least, difference);
        sum += difference;
    }
    return 100 * least < RHYTHM_PERCENT * (sum / (MAX_STRIDE - MIN_STRIDE + 1));
}

static NOINLINE void start_follow_up(fall_detector_t *d) {
    if (d->to_follow > 0) d->outcome = FALL_UNKNOWN;
    phase_mean(d, 0, d->upright);
    to_direction(d->upright);
    d->is_doubted = !is_stepping(d, 0); /* that posture may have been lying in bed */
    d->up_s = d->busy_s = 0;
    d->to_follow = FOLLOW_UP_S * RATE_HZ;
}

/* Judges the last second. Movement alone proves nothing: people roll, crawl and have seizures. */
static NOINLINE void follow_up(fall_detector_t *d) {
    int16_t posture[3];
    phase_mean(d, LAST_PHASE, posture);
    const bool is_worn = is_gravity(posture), is_busy = is_stepping(d, LAST_PHASE);
    to_direction(posture);
    if (is_busy) d->busy_s++;
    if (is_busy && is_worn && along(posture, d->upright) >= UPRIGHT_COSINE &&
        (!d->is_doubted || has_rhythm(d))) {
        d->up_s++;
    } else if (d->up_s > 0) {
        d->up_s--;
    }
    if (d->up_s >= (d->is_doubted ? DOUBTED_UP_S : UP_S)) {
        d->outcome = FALL_GOT_UP;
        d->to_follow = 0;
    } else if (d->to_follow == 0) {
        d->outcome = 2 * d->busy_s > FOLLOW_UP_S ? FALL_UNKNOWN : FALL_STAYED_DOWN;
    }
}

/* --- interface --- */

void fall_detector_init(fall_detector_t *d) {
    d->threshold = DEFAULT_THRESHOLD;
    d->score = FALL_DETECTOR_NO_SCORE;
    fall_detector_restart(d);
}

void fall_detector_restart(fall_detector_t *d) {
    d->oldest = 0; /* the ring needs no clearing: store() fills it before it is read */
    d->n_seen = 0;
    d->wait = WARM_UP + AFTER;
    d->to_follow = 0;
    d->outcome = FALL_NO_OUTCOME;
}

bool fall_detector_push(fall_detector_t *d, int16_t x_mg, int16_t y_mg, int16_t z_mg) {
    int16_t features[N_INPUTS];
    store(d, x_mg, y_mg, z_mg);
    d->outcome = FALL_NO_OUTCOME;
    if (d->to_follow > 0 && --d->to_follow % RATE_HZ == 0) follow_up(d);
    if (d->wait > 0) {
        d->wait--;
        return false;
    }
    if (!is_peak(d) || !passes_gate(d)) return false;
    describe(d, features);
    d->score = model_score(features);
    if (d->score < d->threshold) return false;
    d->wait = QUIET - 1;
    start_follow_up(d);
    return true;
}

fall_outcome_t fall_detector_outcome(const fall_detector_t *d) {
    return (fall_outcome_t)d->outcome;
}

int32_t fall_detector_score(const fall_detector_t *d) { return d->score; }

void fall_detector_set_threshold(fall_detector_t *d, int32_t threshold) { d->threshold = threshold; }

int32_t fall_detector_threshold_for(int sensitivity_percent) {
    static const IN_FLASH int32_t THRESHOLDS[99] = {
@THRESHOLDS@
    };
    return THRESHOLDS[clamp(sensitivity_percent, 1, 99) - 1];
}

int fall_detector_finish(fall_detector_t *d) {
    int reported = 0;
    for (int step = 1; step <= AFTER && d->n_seen == LOOP; step++) {
        const int16_t *again = sample(d, WINDOW - LOOP);
        if (fall_detector_push(d, again[0], again[1], again[2])) reported = step;
    }
    fall_detector_restart(d);
    return reported;
}
