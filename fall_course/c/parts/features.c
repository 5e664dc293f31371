/* The kinds of features that can stand in fall_detector.c. Each defines N_INPUTS, and a function
 * describe() that fills in that many whole numbers. The export takes the parts that it needs. */

/* === shared === */
/* The square root of a number in thousandths, in thousandths. */
static NOINLINE int32_t root(int32_t thousandths) { return floor_sqrt(1000 * thousandths); }

static int32_t distance(const int16_t *a, const int16_t *b) {
    return floor_sqrt(squared_distance(a, b));
}

/* === standard === */
#define N_INPUTS N_FEATURES

/* What the features are measured against, in place of the sensor's own axes. */
typedef struct {
    int16_t before[3], after[3]; /* the direction of gravity in the first and last phase */
    int16_t gravity;             /* what this sensor reads for 1 g */
} frame_t;

static NOINLINE void describe_phase(const fall_detector_t *d, const frame_t *frame, int phase,
                                    int16_t *f) {
    const int start = PHASE_EDGES[phase], stop = PHASE_EDGES[phase + 1];
    int16_t *posture = f + 3; /* these slots are filled last, and the stack is short */
    phase_mean(d, phase, posture);
    f[2] = (int16_t)along(posture, frame->before); /* upward */
    to_direction(posture);
    f[0] = (int16_t)distance(posture, frame->before); /* turn */
    f[1] = (int16_t)distance(posture, frame->after);  /* turn_left */

    int32_t sum = 0, peak = 0, unrest = 0, jerk_sum = 0, jerk_peak = 0;
    for (int i = start; i < stop; i++) {
        const int32_t magnitude = length(sample(d, i));
        sum += magnitude;
        peak = larger(peak, magnitude);
        unrest += absolute(magnitude - frame->gravity);
        const int32_t jerk = i > 0 ? distance(sample(d, i), sample(d, i - 1)) : 0;
        jerk_sum += jerk;
        jerk_peak = larger(jerk_peak, jerk);
    }
    f[3] = (int16_t)(sum / (stop - start));                                /* magnitude */
    f[4] = (int16_t)root(peak);                                            /* peak */
    f[5] = (int16_t)root(unrest / (stop - start) + UNREST_FLOOR_MG);       /* unrest */
    f[6] = (int16_t)root(root(jerk_sum / (stop - start) + JERK_FLOOR_MG)); /* jerk */
    f[7] = (int16_t)root(root(jerk_peak + PEAK_JERK_FLOOR_MG));            /* peak_jerk */
}

static NOINLINE void describe_drop(const fall_detector_t *d, const frame_t *frame, int16_t *f) {
    /* What the magnitude lacks of 1 g adds up to a speed, and the speed to a height. */
    int32_t speed = 0, fastest = 0, dropped = 0;
    for (int i = DROP_START; i <= PEAK; i++) {
        const int32_t one_g = clamp(frame->gravity, MIN_ONE_G_MG, MAX_ONE_G_MG);
        speed = larger(0, speed + one_g - length(sample(d, i)));
        fastest = larger(fastest, speed);
        dropped += speed;
    }
    f[0] = (int16_t)(fastest / SPEED_DIVISOR);      /* speed */
    f[1] = (int16_t)root(dropped / HEIGHT_DIVISOR); /* height */

    /* The same along the old vertical, through the impact and beyond. */
    int32_t mean = 0, velocity = 0, sink = 0, rise = 0, travel = 0;
    for (int i = DROP_START; i < DROP_STOP; i++) mean += along(sample(d, i), frame->before);
    mean /= DROP_STOP - DROP_START;
    for (int i = DROP_START; i < DROP_STOP; i++) {
        velocity += along(sample(d, i), frame->before) - mean;
        sink = smaller(sink, velocity);
        rise = larger(rise, velocity);
        travel += velocity;
    }
    f[2] = (int16_t)(sink / VELOCITY_DIVISOR);
    f[3] = (int16_t)(rise / VELOCITY_DIVISOR);
    f[4] = (int16_t)(travel / TRAVEL_DIVISOR);

    const int16_t *blow = sample(d, PEAK);
    const int32_t size = length(blow) + 1;
    f[5] = (int16_t)(1000 * along(blow, frame->before) / size); /* blow_upward */
    f[6] = (int16_t)(1000 * along(blow, frame->after) / size);  /* blow_sideways */
}

static void describe(const fall_detector_t *d, int16_t *features) {
    frame_t frame;
    phase_mean(d, 0, frame.before);
    phase_mean(d, LAST_PHASE, frame.after);
    frame.gravity = (int16_t)length(frame.before);
    to_direction(frame.before);
    to_direction(frame.after);
    for (int phase = 0; phase < N_PHASES; phase++) {
        describe_phase(d, &frame, phase, features + N_PER_PHASE * phase);
    }
    describe_drop(d, &frame, features + N_PER_PHASE * N_PHASES);
}

/* === signals === */
#define N_CHANNELS 6
#define N_INPUTS (WINDOW * N_CHANNELS)

/* A square root that keeps the sign, so that a fidget shows beside a blow. */
static int16_t squash(int32_t value_mg) {
    const int32_t size = root(absolute(value_mg) + SQUASH_FLOOR_MG) - root(SQUASH_FLOOR_MG);
    return (int16_t)(value_mg < 0 ? -size : size);
}

/* The direction of gravity in the half second around sample i. */
static void local_gravity(const fall_detector_t *d, int i, int16_t *up) {
    const int start = (int)larger(i - HALF_SPAN, 0), stop = (int)smaller(i + HALF_SPAN + 1, WINDOW);
    for (int axis = 0; axis < 3; axis++) {
        int32_t sum = 0;
        for (int j = start; j < stop; j++) sum += sample(d, j)[axis];
        up[axis] = (int16_t)(sum / (stop - start));
    }
    to_direction(up);
}

/* A row of channels for each sample. */
static NOINLINE void describe(const fall_detector_t *d, int16_t *row) {
    int16_t before[3], after[3], up[3];
    phase_mean(d, 0, before);
    phase_mean(d, LAST_PHASE, after);
    to_direction(before);
    to_direction(after);
    for (int i = 0; i < WINDOW; i++, row += N_CHANNELS) {
        const int16_t *a = sample(d, i);
        local_gravity(d, i, up);
        const int32_t upward = along(a, up);
        row[0] = squash(length(a) - 1000);                                  /* magnitude */
        row[1] = squash(along(a, before));                                  /* along_before */
        row[2] = squash(along(a, after));                                   /* along_after */
        row[3] = squash(i > 0 ? distance(a, sample(d, i - 1)) : 0);         /* jerk */
        row[4] = squash(upward - 1000);                                     /* upward */
        row[5] = squash(floor_sqrt(larger(dot(a, a) - SQUARE(upward), 0))); /* sideways */
    }
}

/* === own === */
#define N_INPUTS @N_INPUTS@
#define N_CHANNELS @N_CHANNELS@
#define NOT_A_NUMBER (-32767 - 1)

/* In fall_detector_features.c. */
void fall_features(const int16_t window_mg[@OWN_WINDOW@][3], float features[]);

/* The model counts each feature in small steps from its mean. */
@TABLES@

static void reverse(fall_detector_t *d, int first, int last) {
    for (; first < last; first++, last--) {
        for (int axis = 0; axis < 3; axis++) {
            const int16_t kept = d->ring[first][axis];
            d->ring[first][axis] = d->ring[last][axis];
            d->ring[last][axis] = kept;
        }
    }
}

/* A small chip has no room for a copy of the window. So three reversals turn the ring until the
 * window starts at slot 0. Its last rows have not come yet, and the newest sample stands in for
 * them, in slots that are borrowed from the oldest. */
static NOINLINE void describe(fall_detector_t *d, int16_t *features) {
    enum { N_ARRIVED = OWN_PEAK + 1 + AFTER, N_BORROWED = OWN_WINDOW - N_ARRIVED };
    int16_t borrowed[N_BORROWED][3];
    float values[N_INPUTS];
    const int start = (d->oldest + PEAK - OWN_PEAK) & (WINDOW - 1);
    reverse(d, 0, start - 1);
    reverse(d, start, WINDOW - 1);
    reverse(d, 0, WINDOW - 1);
    d->oldest = N_ARRIVED;
    for (int i = 0; i < N_BORROWED; i++) {
        for (int axis = 0; axis < 3; axis++) {
            borrowed[i][axis] = d->ring[N_ARRIVED + i][axis];
            d->ring[N_ARRIVED + i][axis] = d->ring[N_ARRIVED - 1][axis];
        }
    }
    fall_features((const int16_t(*)[3])d->ring, values);
    for (int i = 0; i < N_BORROWED; i++) {
        for (int axis = 0; axis < 3; axis++) d->ring[N_ARRIVED + i][axis] = borrowed[i][axis];
    }

    bool are_numbers = true;
    for (int i = 0; i < N_INPUTS; i++) {
        const float steps = (values[i] - MEANS[i % N_CHANNELS]) * STEPS_PER_UNIT[i % N_CHANNELS];
        if (steps > -32767 && steps < 32767) {
            features[i] = (int16_t)(steps < 0 ? steps - 0.5f : steps + 0.5f);
        } else {
            features[i] = steps < 0 ? -32767 : 32767;
            are_numbers = are_numbers && values[i] > -3e38f && values[i] < 3e38f;
        }
    }
    if (!are_numbers) features[0] = NOT_A_NUMBER;
}

/* === own_score === */
/* A peak whose features are no numbers cannot be judged, so it raises the alarm. */
static int32_t model_score(const int16_t *features) {
    return features[0] == NOT_A_NUMBER ? INT32_MAX : trained_score(features);
}

/* === own_file === */
/* The features that fall_detector.c calls, as they were given to fall_course in features_c. */
#include <stdbool.h>
#include <stdint.h>

#if __STDC_HOSTED__
#include <math.h>
#else /* without a C library, the compiler still knows these two */
#define sqrtf __builtin_sqrtf
#define fabsf __builtin_fabsf
#endif

#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wunused-variable"
#endif

void fall_features(const int16_t window_mg[@OWN_WINDOW@][3], float features[]);

/* === own_trial === */
/* Prints the features of each window in a file. One that is never set stays at 1e38. */
#include <stdint.h>
#include <stdio.h>

void fall_features(const int16_t window_mg[@OWN_WINDOW@][3], float features[]);

int main(void) {
    static int16_t window_mg[@OWN_WINDOW@][3];
    static float features[@N_SLOTS@];
    FILE *file = fopen("windows.bin", "rb");
    while (file && fread(window_mg, sizeof window_mg, 1, file) == 1) {
        for (int i = 0; i < @N_SLOTS@; i++) features[i] = 1e38f;
        fall_features((const int16_t(*)[3])window_mg, features);
        for (int i = 0; i < @N_SLOTS@; i++) printf("%.9g ", (double)features[i]);
    }
    return !file;
}
