"""Django's settings. What an office may change comes from the environment: see docs/settings.md."""

from datetime import timedelta

import django_stubs_ext
from django.http.request import split_domain_port

from traglast import environment
from traglast.folders import ASSETS, data_folder

django_stubs_ext.monkeypatch()

DATA_FOLDER = data_folder()
DEBUG = environment.choice("TRAGLAST_DEBUG", "0", "1") == "1"
SECRET_KEY = environment.secret_key(DATA_FOLDER)

INSTALLED_APPS = [
    "projects",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django.contrib.humanize",
    "axes",
    "csp",
    "django_htmx",
    "django_tasks_db",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "traglast.middleware.refuse_unusable_requests",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "projects.accounts.expired_session.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "projects.editor.unsaved.UnsavedTypingMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "traglast.urls"
WSGI_APPLICATION = "traglast.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    },
]

# Data. Everything, PDFs and logos included, is in the database: processes share nothing else.
DATABASES = {"default": {**environment.database(DATA_FOLDER), "CONN_MAX_AGE": 60, "CONN_HEALTH_CHECKS": True}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
TASKS = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend"}}

# Static files are served from where they lie, so there is no collectstatic step.
STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS / "static"]
WHITENOISE_USE_FINDERS = True

# Languages
LANGUAGES = [("en", "English"), ("de", "Deutsch")]
LANGUAGE_CODE = environment.choice("TRAGLAST_LANGUAGE", "en", "de")
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LOCALE_PATHS = [ASSETS / "locale"]
TIME_ZONE = environment.time_zone("TRAGLAST_TIME_ZONE", "Europe/Berlin")

# Accounts
AUTH_USER_MODEL = "projects.User"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "/"
LOGOUT_REDIRECT_URL = "login"
CSRF_FAILURE_VIEW = "traglast.views.stale_form"

# Rate limits: django-axes guards the sign-in, projects.throttle the other passwords.
AXES_FAILURE_LIMIT = THROTTLE_ATTEMPTS = 5
AXES_COOLOFF_TIME = THROTTLE_PERIOD = timedelta(minutes=15)
AXES_LOCKOUT_CALLABLE = "traglast.views.locked_out"
# By account and IP address: an office shares one address, and outsiders must not lock anyone out.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_USERNAME_FORM_FIELD = "username"
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True

# The address. Without TRAGLAST_URL the server answers on this machine only.
_url = environment.public_url()
PUBLIC_URL = _url.geturl() if _url else ""
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *([split_domain_port(_url.netloc)[0]] if _url else [])]
TRUSTED_PROXY = environment.proxy("TRAGLAST_PROXY")
CSRF_TRUSTED_ORIGINS = [PUBLIC_URL] if _url else []
if PUBLIC_URL.startswith("https:"):
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = [r"^health$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'none'"],
        "script-src": ["'self'"],
        # plotly writes style attributes, and draws its downloads through data: and blob: images.
        "style-src": ["'self'", "'unsafe-inline'"],
        "img-src": ["'self'", "data:", "blob:"],
        "font-src": ["'self'"],
        "connect-src": ["'self'"],
        "form-action": ["'self'"],
        "base-uri": ["'none'"],
        "frame-ancestors": ["'none'"],
    }
}

# Limits. A load table of 50 MB may be uploaded or pasted; the rest is room for the form around it.
MAX_UPLOAD_MB = 50
MAX_REQUEST_BYTES = (MAX_UPLOAD_MB + 2) * 2**20
DATA_UPLOAD_MAX_MEMORY_SIZE = MAX_REQUEST_BYTES
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000
DATA_UPLOAD_MAX_NUMBER_FILES = 500  # RFEM writes a file for each combination.

# Mail is optional: without a host, invitations and resets work by link.
EMAIL_BACKEND = "traglast.smtp.EmailBackend"
EMAIL_HOST = environment.host("TRAGLAST_SMTP_HOST")
_smtp_security = environment.choice("TRAGLAST_SMTP_SECURITY", "starttls", "tls", "none")
EMAIL_USE_TLS = _smtp_security == "starttls"
EMAIL_USE_SSL = _smtp_security == "tls"
EMAIL_PORT = environment.port("TRAGLAST_SMTP_PORT", {"starttls": 587, "tls": 465, "none": 25}[_smtp_security])
EMAIL_HOST_USER, EMAIL_HOST_PASSWORD = environment.account("TRAGLAST_SMTP_USER", "TRAGLAST_SMTP_PASSWORD")
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = environment.mailbox(
    "TRAGLAST_MAIL_FROM", f"traglast@{_url.hostname if _url else 'localhost'}"
)

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "plain": {
            "class": "traglast.logs.SecretFreeFormatter",
            "format": "%(asctime)s %(levelname)s %(message)s",
        }
    },
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        # Django's own handlers would bypass the formatter.
        "django": {"handlers": [], "level": "WARNING"},
        # Waitress warns whenever a request waits for a thread, which is what a queue is for.
        "waitress.queue": {"level": "ERROR"},
    },
}
