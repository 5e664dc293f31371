// The ten features of lessons 06 to 08, in C. Each has the name that it has in Python.
//
// A window is 125 rows of whole milli-g, within 12,000 either way, with the peak in row 62.
// As in a Python slice, the rows from `first` to `end` leave out `end` itself.
// `(float)n` turns n into a float, and `(int32_t)n` widens it. A `void` function returns nothing.
// Where the Python would divide zero by zero, the C still gives a number.
#include <stdint.h>

#ifndef sqrtf
float sqrtf(float x);  // all that this file needs from outside
#endif

// --- Helpers ---

float magnitude(float x, float y, float z) {
    float squares = x * x + y * y + z * z;  // Pythagoras
    return sqrtf(squares);
}

// The magnitude of one row. This runs over a thousand times a window, and a small chip squares
// whole numbers much faster than floats. They are widened first: an Uno's int has only 16 bits.
float length_of_row_mg(const int16_t window_mg[125][3], int row) {
    int32_t squares = 0;
    for (int axis = 0; axis < 3; axis++) {
        squares += (int32_t)window_mg[row][axis] * window_mg[row][axis];
    }
    return sqrtf((float)squares);
}

// The mean magnitude. Adding up only the differences from the first row keeps the total small,
// so that rounding does not swamp the tiny movements of someone who lies still.
float mean_of_rows_mg(const int16_t window_mg[125][3], int first, int end) {
    float start_mg = length_of_row_mg(window_mg, first);
    float total_mg = 0;
    for (int row = first; row < end; row++) {
        total_mg += length_of_row_mg(window_mg, row) - start_mg;
    }
    return start_mg + total_mg / (float)(end - first);
}

// The standard deviation of the magnitude round its mean.
float spread_of_rows_mg(const int16_t window_mg[125][3], int first, int end, float mean_mg) {
    float squares = 0;
    for (int row = first; row < end; row++) {
        float deviation_mg = length_of_row_mg(window_mg, row) - mean_mg;
        squares += deviation_mg * deviation_mg;
    }
    return sqrtf(squares / (float)(end - first));
}

// Fills `up` with the direction of the rows' mean, as a vector of length 1.
void direction_of_rows(const int16_t window_mg[125][3], int first, int end, float up[3]) {
    for (int axis = 0; axis < 3; axis++) {
        int32_t total_mg = 0;
        for (int row = first; row < end; row++) {
            total_mg += window_mg[row][axis];
        }
        up[axis] = (float)total_mg;
    }
    float length = magnitude(up[0], up[1], up[2]);
    if (length > 0) {
        for (int axis = 0; axis < 3; axis++) {
            up[axis] /= length;
        }
    }
}

// The angle between two vectors of length 1. It does not go by the cosine, which hardly changes
// near 0 and 180 degrees, so that a float's seven digits would be too few there.
float angle_between_deg(const float a[3], const float b[3]) {
    // These are twice the sine and twice the cosine of half the angle.
    float apart = magnitude(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
    float together = magnitude(a[0] + b[0], a[1] + b[1], a[2] + b[2]);

    // Halve the angle twice more, since the series below is quick only for small angles.
    float t = apart / (2 + together);  // the tangent of a quarter of the angle
    t = t / (1 + sqrtf(1 + t * t));    // and of an eighth

    // The arc tangent of t is t - t^3 / 3 + t^5 / 5 - ...
    float radians = 0;
    float term = t;
    for (int n = 1; n < 16; n += 2) {
        radians += term / (float)n;
        term *= -t * t;
    }
    return 8 * radians * 57.29578f;  // degrees in a radian
}

// The cosine of an angle x of up to 1.3 radians is 1 - x^2 / 2! + x^4 / 4! - ...
// Working from the last term to the first rounds least.
float cosine_by_series(float radians) {
    float cosine = 1;
    for (int n = 12; n > 0; n -= 2) {
        cosine = 1 - cosine * radians * radians / (float)(n * (n - 1));
    }
    return cosine;
}

// The power in five bins of the magnitude's spectrum. Bin k is the wave that fits k times into
// the window. This is Goertzel's method: each bin is a swing, tuned to its wave, and each sample
// gives it a push. How far it swings at the end tells the power. Five at a time is a compromise:
// more would need more RAM, and fewer would need more passes over the window.
float power_of_five_bins(const int16_t window_mg[125][3], int first_bin, float mean_mg) {
    float tuning[5];
    float now[5];
    float before[5];
    for (int i = 0; i < 5; i++) {
        tuning[i] = 2 * cosine_by_series((float)(first_bin + i) * 0.05026548246f);  // 2 pi / 125
        now[i] = 0;
        before[i] = 0;
    }
    for (int row = 0; row < 125; row++) {
        float deviation_mg = length_of_row_mg(window_mg, row) - mean_mg;
        for (int i = 0; i < 5; i++) {
            float next = tuning[i] * now[i] - before[i] + deviation_mg;
            before[i] = now[i];
            now[i] = next;
        }
    }
    float power = 0;
    for (int i = 0; i < 5; i++) {
        float step = now[i] - before[i];
        power += step * step + (2 - tuning[i]) * now[i] * before[i];
    }
    return power;
}

// --- The features ---

// How hard the peak in the middle of the window is.
float impact_g(const int16_t window_mg[125][3]) {
    return length_of_row_mg(window_mg, 62) / 1000;
}

// How far the wearer has turned between the window's first second and its last.
float turn_deg(const int16_t window_mg[125][3]) {
    float up_before[3];
    float up_after[3];
    direction_of_rows(window_mg, 0, 25, up_before);
    direction_of_rows(window_mg, 100, 125, up_after);
    return angle_between_deg(up_before, up_after);
}

// The standard deviation of the magnitude over the whole window.
float spread_g(const int16_t window_mg[125][3]) {
    float mean_mg = mean_of_rows_mg(window_mg, 0, 125);
    return spread_of_rows_mg(window_mg, 0, 125, mean_mg) / 1000;
}

// The same over the last second: near zero for someone who lies still.
float unrest_g(const int16_t window_mg[125][3]) {
    float mean_mg = mean_of_rows_mg(window_mg, 100, 125);
    return spread_of_rows_mg(window_mg, 100, 125, mean_mg) / 1000;
}

// How lopsided the magnitude is: high for one spike on a calm line.
float skewness(const int16_t window_mg[125][3]) {
    float mean_mg = mean_of_rows_mg(window_mg, 0, 125);
    float squares = 0;
    float cubes = 0;
    for (int row = 0; row < 125; row++) {
        float deviation_mg = length_of_row_mg(window_mg, row) - mean_mg;
        float square = deviation_mg * deviation_mg;
        squares += square;
        cubes += square * deviation_mg;
    }
    if (squares == 0) {
        return 0;
    }
    float spread_mg = sqrtf(squares / 125);
    return cubes / 125 / (spread_mg * spread_mg * spread_mg);
}

// The share of the magnitude's power that lies in waves faster than 5 Hz, which is bin 25.
float fast_share(const int16_t window_mg[125][3]) {
    float mean_mg = mean_of_rows_mg(window_mg, 0, 125);
    float spread_mg = spread_of_rows_mg(window_mg, 0, 125, mean_mg);
    if (spread_mg == 0) {
        return 0;
    }
    // By Parseval's theorem, all 125 bins together hold (125 * spread)^2. Bin 0 is empty, as the
    // mean is taken off, and bins 63 to 124 mirror bins 1 to 62. So Python's rfft sees half.
    float total = (125 * spread_mg) * (125 * spread_mg) / 2;
    float slow = 0;
    for (int bin = 1; bin <= 25; bin += 5) {
        slow += power_of_five_bins(window_mg, bin, mean_mg);
    }
    return 1 - slow / total;
}

// Roughly the speed gained in the second before the peak, while less than 1 g held the wearer.
float speed_m_per_s(const int16_t window_mg[125][3]) {
    float total_mg = 0;
    for (int row = 37; row < 62; row++) {
        float missing_mg = 1000 - length_of_row_mg(window_mg, row);
        if (missing_mg > 0) {
            total_mg += missing_mg;
        }
    }
    return total_mg / 1000 * 9.80665f / 25;
}

// The fastest change of the acceleration from one sample to the next.
float jerk_g_per_s(const int16_t window_mg[125][3]) {
    float largest_mg = 0;
    for (int row = 0; row < 124; row++) {
        float x = (float)(window_mg[row + 1][0] - window_mg[row][0]);
        float y = (float)(window_mg[row + 1][1] - window_mg[row][1]);
        float z = (float)(window_mg[row + 1][2] - window_mg[row][2]);
        float step_mg = magnitude(x, y, z);
        if (step_mg > largest_mg) {
            largest_mg = step_mg;
        }
    }
    return largest_mg / 1000 * 25;
}

// The hardest push across the wearer's upright direction, within 0.2 s of the peak.
float sideways_g(const int16_t window_mg[125][3]) {
    float up[3];
    direction_of_rows(window_mg, 0, 25, up);
    float largest_mg = 0;
    for (int row = 57; row < 68; row++) {
        float x = window_mg[row][0];
        float y = window_mg[row][1];
        float z = window_mg[row][2];
        float upward = x * up[0] + y * up[1] + z * up[2];
        float push_mg = magnitude(x - upward * up[0], y - upward * up[1], z - upward * up[2]);
        if (push_mg > largest_mg) {
            largest_mg = push_mg;
        }
    }
    return largest_mg / 1000;
}

// How far the wearer has already turned in the half second after the peak.
float landing_turn_deg(const int16_t window_mg[125][3]) {
    float up_before[3];
    float up_landed[3];
    direction_of_rows(window_mg, 0, 25, up_before);
    direction_of_rows(window_mg, 63, 75, up_landed);
    return angle_between_deg(up_before, up_landed);
}

// Fills `features` with all ten, in the order of Python's `describe`.
void fall_features(const int16_t window_mg[125][3], float features[]) {
    features[0] = impact_g(window_mg);
    features[1] = turn_deg(window_mg);
    features[2] = spread_g(window_mg);
    features[3] = unrest_g(window_mg);
    features[4] = skewness(window_mg);
    features[5] = fast_share(window_mg);
    features[6] = speed_m_per_s(window_mg);
    features[7] = jerk_g_per_s(window_mg);
    features[8] = sideways_g(window_mg);
    features[9] = landing_turn_deg(window_mg);
}
