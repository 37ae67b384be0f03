package app;

@lombok.Value
@lombok.Builder
public class User {
    String name;
    int age;
}
