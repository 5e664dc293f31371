/* The layers and outputs of a model. The export fills one in for each that the model has.
 * Python's twins are in fall_course/_models/. Shifting a negative number right is taken to round
 * down, as it does with every compiler in use. */

/* === input === */
/* Each call of a layer gives its next row, and calls the layer before for the rows that it needs.
 * So no layer's whole output is ever stored, only the few rows that the next one looks at. */
typedef struct {
@MEMORY@
} memory_t;

typedef struct {
    const int16_t *next_input;
    memory_t memory; /* starts as zeros */
} work_t;

static void layer_0(work_t *w, int16_t *out) {
    for (int i = 0; i < @N_OUT@; i++) out[i] = *w->next_input++;
}

/* === centre === */
/* Subtracts each channel's mean. */
static void layer_@K@(work_t *w, int16_t *out) {
    @BEFORE@(w, out);
    for (int i = 0; i < @N_OUT@; i++) {
        out[i] = (int16_t)clamp((int32_t)out[i] - MEANS_@K@[i], -32767, 32767);
    }
}

/* === dense === */
/* @N_OUT@ units, each a weighted sum of @WIDTH@ rows: a convolution, or with one row a dense layer.
 * Beyond the ends, rows are zero. */
static NOINLINE void layer_@K@(work_t *w, int16_t *out) {
    int16_t *rows = w->memory.rows_@K@, *newest = rows + (@WIDTH@ - 1) * @N_IN@;
    do {
        for (int16_t *value = rows; value < newest; value++) *value = value[@N_IN@];
        for (int i = 0; i < @N_IN@; i++) newest[i] = 0;
        if (w->memory.n_read_@K@++ < @N_ROWS@) @BEFORE@(w, newest);
    } while (w->memory.n_read_@K@ <= @WIDTH@ / 2);
    for (int unit = 0; unit < @N_OUT@; unit++) {
        int32_t sum = BIASES_@K@[unit];
        for (int i = 0; i < @WIDTH@ * @N_IN@; i++) sum += (int32_t)WEIGHTS_@K@[unit][i] * rows[i];
        out[unit] = (int16_t)clamp(sum >> @SHIFT@, @LOWEST@, 32767);
    }
}

/* === max_pool === */
/* The highest of each @SIZE@ rows. */
static NOINLINE void layer_@K@(work_t *w, int16_t *out) {
    int16_t row[@N_IN@];
    @BEFORE@(w, out);
    for (int n = 1; n < @SIZE@; n++) {
        @BEFORE@(w, row);
        for (int i = 0; i < @N_IN@; i++) out[i] = row[i] > out[i] ? row[i] : out[i];
    }
}

/* === flatten === */
/* All the rows, side by side. */
static void layer_@K@(work_t *w, int16_t *out) {
    for (int row = 0; row < @N_ROWS@; row++) @BEFORE@(w, out + row * @N_IN@);
}

/* === tanh === */
/* z counts in 512ths, and the result in 4096ths. The table has an entry for every 32nd z. */
static NOINLINE int32_t whole_tanh(int32_t z) {
    const int32_t size = smaller(absolute(z), 80 * 32 - 1), low = TANH[size >> 5];
    const int32_t result = low + ((TANH[(size >> 5) + 1] - low) * (size & 31) >> 5);
    return z < 0 ? -result : result;
}

static int32_t whole_sigmoid(int32_t z) { return (4096 + whole_tanh(z >> 1)) >> 1; }

/* === lstm === */
/* An LSTM of @N_OUT@ units. Its cells and outputs count in 4096ths. */
static NOINLINE int32_t gate_@K@(int row, const int16_t *input, const int16_t *last) {
    int32_t now = 0, earlier = 0;
    for (int i = 0; i < @N_IN@; i++) now += (int32_t)INPUT_WEIGHTS_@K@[row][i] * input[i];
    for (int i = 0; i < @N_OUT@; i++) earlier += (int32_t)RECURRENT_WEIGHTS_@K@[row][i] * last[i];
    return (now >> INPUT_SHIFTS_@K@[row]) + (earlier >> RECURRENT_SHIFTS_@K@[row]) + BIASES_@K@[row];
}

static NOINLINE void layer_@K@(work_t *w, int16_t *out) {
    int16_t input[@N_IN@], *last = w->memory.outputs_@K@;
    int32_t *cell = w->memory.cells_@K@;
    for (int step = 0; step < @N_STEPS@; step++) {
        @BEFORE@(w, input);
        for (int unit = 0; unit < @N_OUT@; unit++) {
            const int32_t let_in = whole_sigmoid(gate_@K@(unit, input, last));
            const int32_t keep = whole_sigmoid(gate_@K@(unit + @N_OUT@, input, last));
            const int32_t value = whole_tanh(gate_@K@(unit + 2 * @N_OUT@, input, last));
            const int32_t let_out = whole_sigmoid(gate_@K@(unit + 3 * @N_OUT@, input, last));
            cell[unit] = clamp((keep * cell[unit] + let_in * value + 2048) >> 12, -@MAX_CELL@, @MAX_CELL@);
            out[unit] = (int16_t)((let_out * whole_tanh(cell[unit] >> 3) + 2048) >> 12);
        }
        for (int unit = 0; unit < @N_OUT@; unit++) last[unit] = out[unit];
    }
}

/* === weighted_sum === */
static NOINLINE int32_t @NAME@(const int16_t *values) {
    int32_t score = @BIAS@;
    for (int i = 0; i < @N_IN@; i++) score += (int32_t)OUTPUT_WEIGHTS[i] * values[i];
    return score;
}

/* === hidden_and_sum === */
/* The last hidden layer and the output, in one loop, so that the hidden values need no RAM. */
static NOINLINE int32_t @NAME@(const int16_t *values) {
    int32_t score = @BIAS@;
    for (int unit = 0; unit < @N_OUT@; unit++) {
        int32_t sum = HIDDEN_BIASES[unit];
        for (int i = 0; i < @N_IN@; i++) sum += (int32_t)HIDDEN_WEIGHTS[unit][i] * values[i];
        if (sum > 0) score += smaller(sum >> @SHIFT@, 32767) * OUTPUT_WEIGHTS[unit];
    }
    return score;
}

/* === trees === */
/* A link of 0 or more is the next split. A negative one is a leaf, worth -1 - link. */
static NOINLINE int32_t @NAME@(const int16_t *values) {
    int32_t score = @BIAS@;
    for (int tree = 0; tree < @N_TREES@; tree++) {
        int32_t at = ROOTS[tree];
        while (at >= 0) at = LINKS[2 * at + (values[COLUMNS[at]] > LIMITS[at])];
        score += -1 - at;
    }
    return score;
}

/* === run_layers === */
static NOINLINE int32_t @NAME@(const int16_t *features) {
    work_t work;
    int16_t values[@N_OUT@];
    char *bytes = (char *)&work; /* cleared by hand, since there may be no memset */
    do *bytes++ = 0;
    while (bytes < (char *)(&work + 1));
    work.next_input = features;
    layer_@K@(&work, values);
    return output(values);
}

/* === alone === */
#ifndef NOINLINE /* outside fall_detector.c, which has its own */
#define NOINLINE
#define IN_FLASH
#define smaller(a, b) ((a) < (b) ? (a) : (b))
#define clamp(a, low, high) ((a) < (low) ? (low) : smaller(a, high))
#endif
