## The made-up department

# One lab a line.
demo-topics =
    Optics
    Robotics
    Acoustics
    Cryptography
    Databases
    Networks
    Bioinformatics
    Control Systems
    Machine Learning
    Quantum Devices
    Computer Vision
    Power Electronics
    Materials
demo-lab-description = A made-up lab. Its field: { $topic }.
demo-professor-name = Professor { $number }
demo-student-name = Student { $number }
