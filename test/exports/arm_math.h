/* A model of three CMSIS-DSP biquad cascades, written from their documented layout and arithmetic.
 * It is not Arm's code. The names and signatures are the library's, so that an export compiles unchanged. */
#include <stdint.h>
#include <string.h>

typedef float float32_t;
typedef int16_t q15_t;
typedef int32_t q31_t;

typedef struct {
    int stages;
    const float32_t *table;
    float32_t *state;
} arm_biquad_cascade_df2T_instance_f32;

static inline void arm_biquad_cascade_df2T_init_f32(
    arm_biquad_cascade_df2T_instance_f32 *s, uint8_t stages, const float32_t *table, float32_t *state)
{
    *s = (arm_biquad_cascade_df2T_instance_f32){stages, table, memset(state, 0, 2 * stages * sizeof *state)};
}

static inline void arm_biquad_cascade_df2T_f32(
    const arm_biquad_cascade_df2T_instance_f32 *s, const float32_t *in, float32_t *out, uint32_t count)
{
    for (int k = 0; k < s->stages; k++, in = out) {
        const float32_t *c = s->table + 5 * k;
        float32_t *d = s->state + 2 * k;
        for (uint32_t n = 0; n < count; n++) {
            const float32_t x = in[n], y = c[0] * x + d[0];
            d[0] = c[1] * x + c[3] * y + d[1];
            d[1] = c[2] * x + c[4] * y;
            out[n] = y;
        }
    }
}

/* Direct form I with a 64-bit sum, which is shifted down with no rounding. q15 pads b0 and saturates; q31 wraps. */
#define FIXED_CASCADE(q, bits, pad, narrow)                                                                  \
    typedef struct {                                                                                         \
        int stages, shift;                                                                                   \
        const q##_t *table;                                                                                  \
        q##_t *state;                                                                                        \
    } arm_biquad_casd_df1_inst_##q;                                                                          \
                                                                                                             \
    static inline void arm_biquad_cascade_df1_init_##q(                                                      \
        arm_biquad_casd_df1_inst_##q *s, uint8_t stages, const q##_t *table, q##_t *state, int8_t shift)     \
    {                                                                                                        \
        memset(state, 0, 4 * stages * sizeof *state);                                                        \
        *s = (arm_biquad_casd_df1_inst_##q){stages, shift, table, state};                                    \
    }                                                                                                        \
                                                                                                             \
    static inline void arm_biquad_cascade_df1_##q(                                                           \
        const arm_biquad_casd_df1_inst_##q *s, const q##_t *in, q##_t *out, uint32_t count)                  \
    {                                                                                                        \
        for (int k = 0; k < s->stages; k++, in = out) {                                                      \
            const q##_t *c = s->table + (5 + pad) * k;                                                       \
            q##_t *d = s->state + 4 * k;                                                                     \
            for (uint32_t n = 0; n < count; n++) {                                                           \
                int64_t sum = (int64_t)c[0] * in[n];                                                         \
                for (int i = 0; i < 4; i++) sum += (int64_t)c[1 + pad + i] * d[i];                           \
                sum >>= bits - s->shift;                                                                     \
                d[1] = d[0], d[0] = in[n], d[3] = d[2];                                                      \
                out[n] = d[2] = (q##_t)(narrow);                                                             \
            }                                                                                                \
        }                                                                                                    \
    }

FIXED_CASCADE(q15, 15, 1, sum > INT16_MAX ? INT16_MAX : sum < INT16_MIN ? INT16_MIN : sum)
FIXED_CASCADE(q31, 31, 0, sum)
