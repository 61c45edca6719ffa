# Your course. Only version and title are required. After a change, "npx unit-circle preview" shows the result.
version: 1

title: Digital filters
# institution: Your university
# instructor: Your name
# logo: logo.svg  # an SVG, PNG, JPEG, WebP or GIF file in this folder

# Names the course in students' browsers and reports. Do not change it once they have started.
id: "%ID%"

# Remove or reorder these. Chapter numbers, links and search follow.
chapters:
  - z-transform
  - notch
  - combining-stages
  - spectral-inversion
  - gain
  - chebyshev
  - chebyshev-design
  - prototypes
  - bilinear-transform
  - impulse-invariance
  - round-off

# A lab is a name, or a name with points and a due date. A date with no time means the end of that day.
labs:
  - worked-example
  - name: assignment
    # points: 100
    # due: 2030-03-01 17:00
  - mains-hum
  - finite-precision

# The time zone of the due dates, such as Europe/Berlin or America/New_York.
timezone: UTC

# Markdown pages of your own. They can use the design module and the figures.
pages:
  - pages/welcome.md

# The names and signs that tables of coefficients start with. Readers can switch.
#   scipy     b feeds forward; a feeds back and is subtracted (also MATLAB)
#   smith     a feeds forward; b feeds back and is added
#   lozovsky  a feeds forward; b feeds back and is subtracted
convention: scipy

# false leaves the exercises' worked solutions out of the site.
solutions: true

#   manual    each student picks one of the six numbered variants
#   personal  each student gets their own numbers, drawn from their ID and the seed
variants: manual

# Change it between terms, never during one. It is no secret: the pages carry it.
seed: "%SEED%"
