/* Replays a CSV file through the detector on a desktop computer, and prints each fall.
 *
 *     python -m ziglang cc -O2 -s -I .. replay.c ../fall_detector.c -o replay   (or gcc, clang)
 *     ./replay recording.csv
 *
 * Each line holds a time in seconds, then x, y and z in g with gravity, separated by commas.
 * The first line may be a heading, and further columns are ignored. Any rate from 20 Hz will do.
 * For other layouts and units, use `fall-course detect`.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fall_detector.h"

#define STEP_US (1000000 / FALL_DETECTOR_RATE_HZ)
#define MAX_GAP_US 600000

static fall_detector_t detector;
static int64_t next_us; /* when the detector's next sample is due */
static int64_t done_us; /* the file has been used up to here */
static int64_t area[3]; /* milli-g times microseconds, since the detector's last sample */
static unsigned long n_falls;

static int64_t nearest(double x) { return (int64_t)(x < 0 ? x - 0.5 : x + 0.5); }

static void report(int64_t decided_us)
{
    const int64_t impact_us = decided_us - (int64_t)FALL_DETECTOR_DELAY_SAMPLES * STEP_US;
    printf("fall at %.2f s\n", (double)impact_us / 1e6);
    n_falls++;
}

static void start(int64_t time_us)
{
    fall_detector_init(&detector);
    next_us = time_us;
    done_us = time_us - STEP_US;
    area[0] = area[1] = area[2] = 0;
}

static void finish(void)
{
    const int pushes = fall_detector_finish(&detector);
    if (pushes > 0) report(next_us + (int64_t)(pushes - 1) * STEP_US);
}

/* A line stands for the time since the line before. The detector gets the mean of each step. */
static void add(int64_t time_us, const int64_t *mg)
{
    for (; next_us <= time_us; done_us = next_us, next_us += STEP_US) {
        int16_t mean[3];
        for (int axis = 0; axis < 3; axis++) {
            const int64_t sum = area[axis] + mg[axis] * (next_us - done_us) + STEP_US / 2;
            mean[axis] = (int16_t)(sum / STEP_US - (sum % STEP_US < 0)); /* rounds down */
            area[axis] = 0;
        }
        if (fall_detector_push(&detector, mean[0], mean[1], mean[2])) report(next_us);
    }
    for (int axis = 0; axis < 3; axis++) area[axis] += mg[axis] * (time_us - done_us);
    done_us = time_us;
}

/* Reads four finite numbers from the start of a line. */
static bool parse(const char *text, double *values)
{
    for (int column = 0; column < 4; column++) {
        char *end;
        values[column] = strtod(text, &end);
        if (end == text || !(values[column] > -1e12 && values[column] < 1e12)) return false;
        end += strspn(end, " \t\r\n");
        if (*end != ',' && (column < 3 || *end != '\0')) return false;
        text = end + 1;
    }
    return true;
}

static int fail(const char *name, unsigned long line, const char *problem)
{
    fprintf(stderr, "%s, line %lu: %s\n", name, line, problem);
    return 1;
}

static int replay(FILE *file, const char *name)
{
    char text[4096];
    unsigned long line = 0, n_samples = 0, n_near_1_g = 0, n_gaps = 0;
    double first_s = 0, values[4];
    while (fgets(text, sizeof text, file)) {
        line++;
        if (!strchr(text, '\n') && !feof(file)) return fail(name, line, "the line is too long");
        if (text[strspn(text, " \t\r\n")] == '\0') continue;
        if (!parse(text, values)) {
            if (line == 1) continue;
            return fail(name, line, "expected four numbers: time in s, then x, y, z in g");
        }
        if (n_samples++ == 0) {
            first_s = values[0];
            start(0);
        }
        const int64_t time_us = nearest((values[0] - first_s) * 1e6);
        if (time_us < done_us) return fail(name, line, "the time runs backwards");
        if (time_us - done_us > MAX_GAP_US) {
            finish();
            start(time_us);
            n_gaps++;
        }
        int64_t mg[3];
        double square = 0;
        for (int axis = 0; axis < 3; axis++) {
            const double g = values[1 + axis];
            mg[axis] = nearest(1000 * (g > 32 ? 32 : g < -32 ? -32 : g));
            square += g * g;
        }
        n_near_1_g += square > 0.7 * 0.7 && square < 1.3 * 1.3;
        add(time_us, mg);
    }
    if (ferror(file)) return fail(name, line + 1, "cannot be read");
    if (n_samples == 0) return fail(name, line, "the file has no samples");
    if (n_near_1_g < n_samples / 10) {
        return fail(name, line, "few samples are near 1 g: give them in g, with gravity");
    }
    if (2 * n_gaps >= n_samples) {
        return fail(name, line, "most samples are far apart: give the times in seconds");
    }
    finish();
    if (n_falls == 0) puts("no falls");
    return 0;
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("usage: replay FILE.csv\n", stderr);
        return 2;
    }
    FILE *file = fopen(argv[1], "r");
    if (!file) {
        perror(argv[1]);
        return 1;
    }
    const int exit_code = replay(file, argv[1]);
    fclose(file);
    return exit_code;
}
